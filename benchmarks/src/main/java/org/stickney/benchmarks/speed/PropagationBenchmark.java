package org.stickney.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.orekit.utils.Constants;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.benchmarks.Installed;

/** State and costate through one long burn about the Sun. Each side has the loosest tolerance that is accurate. */
@State(Scope.Benchmark)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 1)
public class PropagationBenchmark {
    private static final double DURATION = 700 * Constants.JULIAN_DAY;

    /** The error allowed at the end in each vector and scalar of the state and costate, relative to its size. */
    private static final double ACCURACY = 1e-11;

    private static final int[] PARTS = {
        Flow.POSITION,
        Flow.VELOCITY,
        Flow.MASS,
        Flow.POSITION_COSTATE,
        Flow.VELOCITY_COSTATE,
        Flow.MASS_COSTATE,
        Flow.SIZE
    };

    private final Supplier<double[]> stickney;
    private final Supplier<double[]> orekit;

    public PropagationBenchmark() {
        Mission mission = Installed.example(SolveBenchmark.MISSION, "engines.ion.thrust=0.1 N");
        Rendezvous problem = Rendezvous.of(mission);
        double[] start = start(problem);
        double[] reference = new OrekitBurn(problem, start, DURATION, 1e-16).fly();
        orekit = loosest(tolerance -> new OrekitBurn(problem, start, DURATION, tolerance)::fly, reference);
        stickney = loosest(tolerance -> burn(mission, start, tolerance), reference);
    }

    @Benchmark
    public double[] stickney() {
        return stickney.get();
    }

    @Benchmark
    @Warmup(iterations = 1, time = 4) // Much more code to compile.
    public double[] orekit() {
        return orekit.get();
    }

    /** The costate is the gradient of the orbit's energy, so the thrust begins along the velocity. */
    private static double[] start(Rendezvous problem) {
        Vector3D r = problem.start().getPosition();
        double[] v = problem.start().getVelocity().toArray();
        Vector3D pull = r.scalarMultiply(problem.mu() / Math.pow(r.getNorm(), 3));
        return MathArrays.concatenate(
                r.toArray(), v, new double[] {problem.mass()}, pull.toArray(), v, new double[] {0});
    }

    private static Supplier<double[]> burn(Mission mission, double[] start, double tolerance) {
        Toolkit toolkit = Installed.TOOLKIT.forMission(mission);
        Environment environment = new Environment(mission, toolkit.ephemeris(), List.of(Body.SUN), Body.SUN);
        Dynamics dynamics = new Dynamics(
                toolkit.forces().stream()
                        .flatMap(term -> term.bind(environment).stream())
                        .toList(),
                Optional.of(new Thrust(toolkit.thruster(mission, "ion"), 1, Optional.empty())));
        Flow flow = toolkit.propagator().open(dynamics, tolerance);
        double[] end = new double[Flow.SIZE];
        return () -> {
            flow.propagate(0, DURATION, start, end);
            return end;
        };
    }

    private static Supplier<double[]> loosest(DoubleFunction<Supplier<double[]>> atTolerance, double[] reference) {
        for (double tolerance = 100 * ACCURACY; tolerance > 1e-15; tolerance /= 2) {
            Supplier<double[]> flight = atTolerance.apply(tolerance);
            if (error(flight.get(), reference) <= ACCURACY) {
                return flight;
            }
        }
        throw new IllegalStateException("no tolerance gives an error within " + ACCURACY);
    }

    private static double error(double[] z, double[] reference) {
        double worst = 0;
        for (int i = 1; i < PARTS.length; i++) {
            double[] expected = Arrays.copyOfRange(reference, PARTS[i - 1], PARTS[i]);
            double[] actual = Arrays.copyOfRange(z, PARTS[i - 1], PARTS[i]);
            worst = Math.max(worst, MathArrays.distance(actual, expected) / MathArrays.safeNorm(expected));
        }
        return worst;
    }
}
