package org.stickney.benchmarks.speed;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.benchmarks.Installed;

/** A low-thrust rendezvous with no guess, on one thread. Neither time includes a certificate. */
@State(Scope.Benchmark)
@Warmup(iterations = 1, time = 6)
@Measurement(iterations = 3, time = 1)
public class SolveBenchmark {
    static final String MISSION = "earth-mars-low-thrust";

    private final Mission mission = Installed.example(MISSION);
    private final Rendezvous problem = Rendezvous.of(mission);

    /** Both must arrive within 1 km and 1 mm/s, with masses within 20 g of each other. */
    @Setup
    public void verify() {
        Solution solution = Require.certified(Installed.solve(mission, SolveOptions.defaults()));
        Event exact = solution.events().get(solution.events().size() - 1);
        OrekitShooter.Arrival smoothed = new OrekitShooter(problem).solve();
        arrives("Stickney", new PVCoordinates(exact.position(), exact.velocity()));
        arrives("Orekit", smoothed.state());
        Require.within(
                0.02,
                solution.totals().orElseThrow().finalMass().orElseThrow() - smoothed.mass(),
                "the difference of the final masses in kg");
    }

    private void arrives(String who, PVCoordinates end) {
        Require.within(1e3, Vector3D.distance(end.getPosition(), problem.end().getPosition()), who + "'s miss in m");
        Require.within(1e-3, Vector3D.distance(end.getVelocity(), problem.end().getVelocity()), who + "'s miss in m/s");
    }

    @Benchmark
    public String stickney() {
        try {
            Installed.solve(mission, SolveOptions.defaults().withThreads(1).withProgress(rung -> {
                if (rung.name().equals("extremal")) {
                    throw new Reached(rung.outcome());
                }
            }));
        } catch (Reached reached) {
            return String.valueOf(reached.getMessage());
        }
        throw new IllegalStateException("the solve reached no extremal");
    }

    /** Ends a solve at its extremal. */
    private static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Reached(String outcome) {
            super(outcome, null, false, false);
        }
    }

    @Benchmark
    @Warmup(iterations = 1, time = 9) // Much more code to compile.
    public double orekit() {
        return new OrekitShooter(problem).solve().mass();
    }
}
