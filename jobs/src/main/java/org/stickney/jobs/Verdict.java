package org.stickney.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.api.job.ProviderException;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** What an optimizer hands in, as the job gives it out. */
final class Verdict {
    private Verdict() {}

    /**
     * Lets no optimizer say "optimal" without a passed certificate, says why a stopped solve was stopped, and records
     * the providers if the optimizer did not.
     */
    static Solution of(Solution found, Crew crew, List<Service> used, Optional<String> stop) {
        Optional<String> nan = crew.lease().nans().first();
        boolean unproven = found.status() == Status.OPTIMAL
                && found.certificate().filter(Certificate::passed).isEmpty();
        Optional<Failure> failure = unproven
                ? Optional.of(new Failure(
                        "certificate", crew.leader().name() + " claimed an optimum without a passed certificate"))
                : found.failure()
                        .map(own -> new Failure(
                                own.rung(),
                                stop.orElse(own.reason())
                                        + nan.map(words -> "; " + words).orElse("")));
        List<Service> services = new ArrayList<>(found.services());
        if (!services.contains(used.get(0))) {
            used.stream().filter(service -> !found.services().contains(service)).forEach(services::add);
        }
        return new Solution(
                unproven ? Status.FAILED : found.status(),
                found.mission(),
                found.totals(),
                found.events(),
                found.arcs(),
                found.certificate(),
                found.ladder(),
                failure,
                services,
                found.optima(),
                found.sensitivities(),
                found.search());
    }

    static ProviderException notANumber(Crew crew) {
        return new ProviderException(
                crew.lease().nans().first().orElse(crew.leader().fullName() + " returned NaN among its totals"));
    }

    static boolean isNotANumber(Solution.Totals totals) {
        return !Double.isFinite(
                totals.deltaV() + totals.duration() + totals.finalMass().orElse(0));
    }
}
