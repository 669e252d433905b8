package org.stickney.optimizer.direct;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.certificate.OrekitCertifier;
import org.stickney.optimizer.ladder.Ladder;
import org.stickney.optimizer.ladder.LowerRungs;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.Workers;

/** Finds the best trajectory whose steering angles are piecewise linear in time. It claims feasibility and no more. */
@Component(property = {Provider.ID + "=direct", "service.ranking:Integer=-10"})
public final class DirectOptimizer implements Optimizer {
    private final Certifier certifier = new OrekitCertifier();

    @Override
    public String id() {
        return "direct";
    }

    @Override
    public Solution solve(Mission mission, Toolkit toolkit, SolveOptions options) {
        Runnable checkpoint = checkpoint(options);
        Scene scene = new Scene(mission, toolkit.forMission(mission));
        try (Workers workers = new Workers(options.threads())) {
            return new LowerRungs(scene, workers, certifier, options.progress(), checkpoint)
                    .climb(new SteeringRung(scene, checkpoint), options.guess(), services(mission, toolkit));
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
            Duration spent = Duration.ofNanos(System.nanoTime() - start);
            if (options.timeLimit().filter(limit -> spent.compareTo(limit) > 0).isPresent()) {
                throw new Ladder.Stop("the time limit ran out");
            }
        };
    }

    /** The shooting solver has no part in it. */
    private List<Service> services(Mission mission, Toolkit toolkit) {
        List<Service> services = new ArrayList<>(List.of(
                Service.of("optimizer", this),
                Service.of("certifier", certifier),
                Service.of("propagator", toolkit.propagator()),
                Service.of("conics", toolkit.conics()),
                Service.of("ephemeris", toolkit.ephemeris())));
        toolkit.forces().forEach(force -> services.add(Service.of("force", force)));
        toolkit.conditions().forEach(condition -> services.add(Service.of("condition", condition)));
        List<String> models =
                mission.engines().values().stream().map(Engine::model).toList();
        toolkit.thrusterModels().stream()
                .filter(model -> models.contains(model.id()))
                .forEach(model -> services.add(Service.of("thruster", model)));
        return services;
    }
}
