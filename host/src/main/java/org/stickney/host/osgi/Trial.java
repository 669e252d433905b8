package org.stickney.host.osgi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.service.FindHook;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.search.LegModel;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Solution;
import org.stickney.api.thruster.ThrusterModel;
import org.stickney.common.Registry;
import org.stickney.common.Verdicts;
import org.stickney.host.command.Watchdog;

/** Tries a new bundle on stored missions, with its providers in place of the present ones, while no job can see them. */
record Trial(BundleContext context, List<Mission> missions) {
    /** For each mission. The folder, and so the shell, waits for a trial. */
    private static final Duration LIMIT = Duration.ofMinutes(5);

    /** How long after that an optimizer has to stop. */
    private static final Duration OVERTIME = Duration.ofSeconds(5);

    /** Starts the bundle and tries it. If it fails, removes it and says why. */
    Optional<String> of(Bundle candidate, Bundles bundles) throws InterruptedException {
        FindHook hide = (seeker, name, filter, all, found) -> {
            if (!seeker.equals(context) && !seeker.getBundle().equals(candidate)) {
                found.removeIf(service -> candidate.equals(service.getBundle()));
            }
        };
        ServiceRegistration<FindHook> hidden = context.registerService(FindHook.class, hide, null);
        try {
            Optional<String> fault = bundles.prove(candidate);
            for (int i = 0; i < missions.size() && fault.isEmpty(); i++) {
                Mission mission = missions.get(i);
                fault = Watchdog.run(Optional.of(LIMIT.plus(OVERTIME)), () -> objection(candidate, mission))
                        .orElse(Optional.of("it does not stop"))
                        .map(words -> "it fails the trial '" + mission.name() + "': " + words);
                if (fault.isPresent()) {
                    bundles.remove(candidate);
                }
            }
            return fault;
        } finally {
            hidden.unregister();
        }
    }

    private Optional<String> objection(Bundle candidate, Mission mission) {
        try {
            Toolkit toolkit = new Toolkit(
                    one(candidate, Ephemeris.class),
                    one(candidate, ArcPropagator.class),
                    one(candidate, Conics.class),
                    one(candidate, ShootingSolver.class),
                    each(candidate, ForceTerm.class),
                    each(candidate, ThrusterModel.class),
                    each(candidate, Condition.class),
                    each(candidate, LegModel.class));
            Solution solution = one(candidate, Optimizer.class)
                    .solve(mission, toolkit, SolveOptions.defaults().withTimeLimit(LIMIT));
            boolean certified = Verdicts.succeeded(solution)
                    && solution.certificate()
                            .filter(found -> Verdicts.supports(found, solution))
                            .isPresent();
            return certified
                    ? Optional.empty()
                    : Optional.of(solution.failure()
                            .map(failure -> failure.rung() + ": " + failure.reason())
                            .orElse("no certificate has passed"));
        } catch (RuntimeException | Error thrown) {
            return Optional.of(thrown.toString());
        }
    }

    /** The candidate's version of the usual provider; or if it has only others for the role, the first of them. */
    private <T extends Provider> T one(Bundle candidate, Class<T> service) {
        T usual = new Registry(context).choose(service, null);
        List<T> own = own(candidate, service);
        return own.stream()
                .filter(provider -> provider.id().equals(usual.id()))
                .findFirst()
                .or(() -> own.stream().findFirst())
                .orElse(usual);
    }

    private <T extends Provider> List<T> each(Bundle candidate, Class<T> service) {
        List<T> providers = new ArrayList<>(own(candidate, service));
        providers.addAll(new Registry(context).all(service));
        Set<String> ids = new HashSet<>();
        providers.removeIf(provider -> !ids.add(provider.id()));
        return providers;
    }

    private <T extends Provider> List<T> own(Bundle candidate, Class<T> service) {
        return Arrays.stream(Objects.requireNonNullElse(candidate.getRegisteredServices(), new ServiceReference<?>[0]))
                .map(context::getService)
                .filter(service::isInstance)
                .map(service::cast)
                .toList();
    }
}
