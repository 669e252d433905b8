package org.stickney.optimizer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.certificate.OrekitCertifier;
import org.stickney.optimizer.ladder.Ladder;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.Workers;

/** Finds an extremal of Pontryagin's maximum principle with no guess, and certifies it. */
@Component(property = Provider.ID + "=pontryagin")
public final class PontryaginOptimizer implements Optimizer {
    private final Certifier certifier = new StandardCertifier();

    @Override
    public String id() {
        return "pontryagin";
    }

    @Override
    public Solution solve(Mission mission, Toolkit toolkit, SolveOptions options) {
        Runnable checkpoint = checkpoint(options);
        Scene scene = new Scene(mission, toolkit.forMission(mission));
        try (Workers workers = new Workers(options.threads())) {
            workers.whenIdle(OrekitCertifier::warmUp);
            return new Ladder(scene, workers, certifier, options.progress(), checkpoint)
                    .climb(options.guess(), services(mission, toolkit));
        }
    }

    private static Runnable checkpoint(SolveOptions options) {
        long start = System.nanoTime();
        Thread caller = Thread.currentThread();
        return () -> {
            if (options.cancelled().getAsBoolean()
                    || caller.isInterrupted()
                    || Thread.currentThread().isInterrupted()) {
                throw new Ladder.Stop("the solve was cancelled");
            }
            if (options.timeLimit()
                    .filter(limit -> Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0)
                    .isPresent()) {
                throw new Ladder.Stop("the time limit ran out");
            }
        };
    }

    private List<Service> services(Mission mission, Toolkit toolkit) {
        List<Service> services = new ArrayList<>(List.of(
                Service.of("optimizer", this),
                Service.of("certifier", certifier),
                Service.of("solver", toolkit.solver()),
                Service.of("propagator", toolkit.propagator()),
                Service.of("conics", toolkit.conics()),
                Service.of("ephemeris", toolkit.ephemeris())));
        toolkit.forces().forEach(force -> services.add(Service.of("force", force)));
        toolkit.conditions().forEach(condition -> services.add(Service.of("condition", condition)));
        toolkit.thrusterModels().stream()
                .filter(model -> mission.engines().values().stream()
                        .anyMatch(engine -> engine.model().equals(model.id())))
                .forEach(model -> services.add(Service.of("thruster", model)));
        return services;
    }
}
