package org.stickney.optimizer.ladder;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Problems;

/** What every optimizer that climbs the ladder does around it: threads, cancellation and the record of providers. */
public final class Solves {
    private Solves() {}

    /** Climbs to a certified extremal. The task is run on a spare thread meanwhile, if there is one. The certifier is made from the checkpoint. */
    public static Solution toExtremal(
            Optimizer optimizer,
            Function<Runnable, Certifier> certifiers,
            Mission mission,
            Toolkit toolkit,
            SolveOptions options,
            Runnable meanwhile) {
        Direct direct = new Direct(Problems.of(mission, toolkit), 1, checkpoint(options));
        Certifier certifier = certifiers.apply(direct.checkpoint());
        List<Service> services = services(optimizer, certifier, mission, toolkit);
        services.add(2, Service.of("solver", toolkit.solver()));
        try (Workers workers = new Workers(options.threads(), direct.checkpoint())) {
            workers.whenIdle(meanwhile);
            Log log = new Log(direct.problem(), options, Status.OPTIMAL, services).checked();
            return new Ladder(direct, workers, new OptimalFinish(direct, workers, certifier, log), log).climb(options);
        }
    }

    /** Climbs to another top rung, which is made from the problem and the checkpoint. */
    public static Solution toFinalRung(
            Optimizer optimizer,
            Function<Runnable, Certifier> certifiers,
            Mission mission,
            Toolkit toolkit,
            SolveOptions options,
            BiFunction<Problem, Runnable, FinalRung> top) {
        Problem problem = Problems.of(mission, toolkit);
        Direct direct = new Direct(problem, 1, checkpoint(options));
        try (Workers workers = new Workers(options.threads(), direct.checkpoint())) {
            Certifier certifier = certifiers.apply(direct.checkpoint());
            Log log = new Log(problem, options, Status.FEASIBLE, services(optimizer, certifier, mission, toolkit))
                    .checked();
            Finish finish = new FeasibleFinish(problem, top.apply(problem, direct.checkpoint()), certifier, log);
            return new Ladder(direct, workers, finish, log).climb(options);
        }
    }

    private static Runnable checkpoint(SolveOptions options) {
        long start = System.nanoTime();
        Thread caller = Thread.currentThread();
        return () -> {
            if (options.cancelled().getAsBoolean() || caller.isInterrupted()) {
                throw new Ladder.Stop("the solve was cancelled");
            }
            Duration spent = Duration.ofNanos(System.nanoTime() - start);
            if (options.timeLimit().filter(limit -> spent.compareTo(limit) > 0).isPresent()) {
                throw new Ladder.Stop("the time limit ran out");
            }
        };
    }

    private static List<Service> services(Optimizer optimizer, Certifier certifier, Mission mission, Toolkit toolkit) {
        List<Service> services = new ArrayList<>(List.of(
                Service.of("optimizer", optimizer),
                Service.of("certifier", certifier),
                Service.of("propagator", toolkit.propagator()),
                Service.of("conics", toolkit.conics()),
                Service.of("ephemeris", toolkit.ephemeris())));
        toolkit.forces().forEach(force -> services.add(Service.of("force", force)));
        toolkit.conditions().forEach(condition -> services.add(Service.of("condition", condition)));
        toolkit.legModels().forEach(model -> services.add(Service.of("leg-model", model)));
        List<String> models =
                mission.engines().values().stream().map(Engine::model).toList();
        toolkit.thrusterModels().stream()
                .filter(model -> models.contains(model.id()))
                .forEach(model -> services.add(Service.of("thruster", model)));
        return services;
    }
}
