package org.stickney.jobs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** Above the count of cores, so that short jobs get past long ones; each has its own memory. */
    private static final int RUNNING = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());

    private static final int WAITING = 1000;

    private final Attempts attempts;
    private final Slots slots = new Slots();
    private final List<ManagedJob> jobs = new ArrayList<>();
    private volatile Map<String, String> configured = Map.of();
    private int submitted;

    @Activate
    public RegistryJobs(BundleContext context, Map<String, Object> configuration) {
        configure(configuration);
        attempts = new Attempts(context, () -> configured);
    }

    @Modified
    void configure(Map<String, Object> configuration) {
        configured = ids(configuration);
        slots.resize(count(configuration, "running", 1, RUNNING), count(configuration, "waiting", 0, WAITING));
    }

    @Deactivate
    void close() throws InterruptedException {
        List<ManagedJob> all = snapshot();
        all.forEach(job -> job.cancel("the job service was stopped"));
        attempts.close();
        for (ManagedJob job : all) {
            job.awaitSolve();
        }
    }

    /** A job that must wait gives its providers back. Choosing them has shown that the request is sound. */
    @Override
    public Job submit(JobRequest request) throws InterruptedException {
        Attempt first = attempts.engage(request);
        boolean runs = false;
        try {
            synchronized (jobs) {
                ManagedJob job = new ManagedJob(submitted + 1, request.mission(), first.services(), attempts, slots);
                runs = slots.enter(job);
                submitted++;
                forgetOldest();
                jobs.add(job);
                job.start(request, runs ? Optional.of(first) : Optional.empty());
                return job;
            }
        } finally {
            if (!runs) {
                first.discard();
            }
        }
    }

    @Override
    public List<Job> list() {
        return List.copyOf(snapshot());
    }

    private List<ManagedJob> snapshot() {
        synchronized (jobs) {
            forgetOldest();
            return List.copyOf(jobs);
        }
    }

    private void forgetOldest() {
        List<ManagedJob> ended =
                jobs.stream().filter(job -> job.state() == Job.State.ENDED).toList();
        jobs.removeAll(ended.subList(0, Math.max(0, ended.size() - ENDED_KEPT)));
    }

    /** A value that is no such number leaves the default in force, since failing here would end every job. */
    private static int count(Map<String, Object> configuration, String key, int least, int usual) {
        String text = String.valueOf(configuration.get(key)).strip();
        return text.matches("\\d{1,9}") && Integer.parseInt(text) >= least ? Integer.parseInt(text) : usual;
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
