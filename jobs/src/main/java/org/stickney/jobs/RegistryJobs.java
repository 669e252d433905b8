package org.stickney.jobs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.Jobs;

/** Jobs on the providers of the service registry. It is immediate, so that jobs outlive those who submit them. */
@Component(immediate = true, configurationPid = Jobs.PID)
public final class RegistryJobs implements Jobs {
    private static final int ENDED_KEPT = 100;

    private final BundleContext context;
    private final Changes changes;
    private final List<RunningJob> jobs = new ArrayList<>();
    private volatile Map<String, String> configured;
    private int submitted;

    @Activate
    public RegistryJobs(BundleContext context, Map<String, Object> configuration) {
        this.context = context;
        configured = ids(configuration);
        changes = new Changes(context, this::stopUsersOf);
    }

    @Modified
    void configure(Map<String, Object> configuration) {
        configured = ids(configuration);
    }

    @Deactivate
    void close() throws InterruptedException {
        changes.close();
        List<RunningJob> all = snapshot();
        all.forEach(job -> job.cancel("the job service was stopped"));
        for (RunningJob job : all) {
            job.awaitEnd();
        }
    }

    @Override
    public Job submit(JobRequest request) throws InterruptedException {
        Optional<RunningJob> job;
        do {
            job = attempt(request, changes.settle());
        } while (job.isEmpty());
        job.get().start();
        return job.get();
    }

    /** Nothing if a plug-in changed meanwhile: the choice might then mix two versions of it, or lack a part. */
    private Optional<RunningJob> attempt(JobRequest request, long generation) {
        Lease lease = new Lease(context);
        try {
            Crew crew = Crew.choose(lease, request, configured);
            synchronized (jobs) {
                if (changes.noneSince(generation)) {
                    RunningJob job = new RunningJob(++submitted, request, crew);
                    forgetOldest();
                    jobs.add(job);
                    return Optional.of(job);
                }
            }
        } catch (RuntimeException | LinkageError refused) {
            if (changes.noneSince(generation)) {
                lease.release();
                throw refused;
            }
        }
        lease.release();
        return Optional.empty();
    }

    @Override
    public List<Job> list() {
        return List.copyOf(snapshot());
    }

    private List<RunningJob> snapshot() {
        synchronized (jobs) {
            forgetOldest();
            return List.copyOf(jobs);
        }
    }

    private void forgetOldest() {
        List<RunningJob> ended =
                jobs.stream().filter(job -> job.state() == Job.State.ENDED).toList();
        jobs.removeAll(ended.subList(0, Math.max(0, ended.size() - ENDED_KEPT)));
    }

    /** Holds the bundle's stop back until its jobs have ended, since they need its classes to make a checkpoint. */
    private void stopUsersOf(Bundle bundle) {
        List<RunningJob> users = new ArrayList<>();
        for (RunningJob job : snapshot()) {
            if (job.stopIfUsing(bundle)) {
                users.add(job);
            }
        }
        try {
            for (RunningJob job : users) {
                job.awaitEnd();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Map<String, String> ids(Map<String, Object> configuration) {
        Map<String, String> ids = new HashMap<>();
        for (String role : JobRequest.ROLES) {
            Object id = configuration.get(role);
            if (id != null && !id.toString().isBlank()) {
                ids.put(role, id.toString().strip());
            }
        }
        return Map.copyOf(ids);
    }
}
