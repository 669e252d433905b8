package org.stickney.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.stickney.api.job.JobRequest;

/** Gives solves their providers, and stops those whose providers are going. */
final class Attempts {
    private final BundleContext context;
    private final Supplier<Map<String, String>> configured;
    private final Changes changes;
    private final List<Attempt> live = new ArrayList<>();

    Attempts(BundleContext context, Supplier<Map<String, String>> configured) {
        this.context = context;
        this.configured = configured;
        changes = new Changes(context, this::stopUsersOf);
    }

    void close() {
        changes.close();
    }

    /** Not yet started. The caller must start or discard it at once, since a bundle's stop may be waiting for it. */
    Attempt engage(JobRequest request) throws InterruptedException {
        return engage(request, any -> true).orElseThrow();
    }

    /** On the providers of an earlier attempt as they are now; nothing if one of them is not there. */
    Optional<Attempt> engageAgain(JobRequest request, Roster earlier) throws InterruptedException {
        try {
            return engage(
                    earlier.pin(request),
                    crew -> crew.roster().includes(earlier) && !crew.lease().isOutdated());
        } catch (RuntimeException | LinkageError missing) {
            return Optional.empty();
        }
    }

    /** Chooses again if a plug-in changed meanwhile: the choice might then mix two versions of it, or lack a part. */
    private Optional<Attempt> engage(JobRequest request, Predicate<Crew> fit) throws InterruptedException {
        while (true) {
            long generation = changes.settle();
            Lease lease = new Lease(context);
            try {
                Crew crew = Crew.choose(lease, request, configured.get());
                if (!fit.test(crew)) {
                    lease.release();
                    return Optional.empty();
                }
                synchronized (live) {
                    if (changes.noneSince(generation)) {
                        Attempt attempt = new Attempt(request.mission(), crew);
                        live.removeIf(Attempt::hasEnded);
                        live.add(attempt);
                        return Optional.of(attempt);
                    }
                }
            } catch (RuntimeException | LinkageError refused) {
                if (changes.noneSince(generation)) {
                    lease.release();
                    throw refused;
                }
            }
            lease.release();
        }
    }

    /** Holds the bundle's stop back until its solves have ended, since they need its classes to make a checkpoint. */
    private void stopUsersOf(Bundle bundle) {
        List<Attempt> users;
        synchronized (live) {
            users = new ArrayList<>(live);
        }
        users.removeIf(attempt -> !attempt.stopIfUsing(bundle));
        try {
            for (Attempt attempt : users) {
                attempt.awaitEnd();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
