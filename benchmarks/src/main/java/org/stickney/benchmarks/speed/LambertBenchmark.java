package org.stickney.benchmarks.speed;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.orekit.control.heuristics.lambert.LambertBoundaryConditions;
import org.orekit.control.heuristics.lambert.LambertBoundaryVelocities;
import org.orekit.control.heuristics.lambert.LambertSolver;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;
import org.stickney.benchmarks.Installed;

/** Lambert's problem with less than a turn, on seeded arcs of known ellipses about the Sun. */
@State(Scope.Benchmark)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@OperationsPerInvocation(LambertBenchmark.PROBLEMS)
public class LambertBenchmark {
    static final int PROBLEMS = 1000;

    private static final double MU = Constants.IAU_2015_NOMINAL_SUN_GM;

    /** The error allowed in the departure velocity, relative to the speed. */
    private static final double ACCURACY = 1e-12;

    private record Problem(
            LambertBoundaryConditions ends, double duration, Vector3D normal, boolean shortWay, Vector3D velocity) {}

    private final Conics conics = Installed.TOOLKIT.conics();
    private final LambertSolver solver = new LambertSolver(MU);
    private final List<Problem> problems;

    public LambertBenchmark() {
        SplittableRandom random = new SplittableRandom(1);
        problems = Stream.generate(() -> draw(random)).limit(PROBLEMS).toList();
    }

    /** Both must recover every ellipse. */
    @Setup
    public void verify() {
        for (Problem problem : problems) {
            double limit = ACCURACY * problem.velocity().getNorm();
            Require.within(
                    limit,
                    byStickney(problem).get(0).departureVelocity().distance(problem.velocity()),
                    "Stickney's error in m/s");
            Require.within(
                    limit,
                    byOrekit(problem).getInitialVelocity().distance(problem.velocity()),
                    "Orekit's error in m/s");
        }
    }

    @Benchmark
    public void stickney(Blackhole results) {
        for (Problem problem : problems) {
            results.consume(byStickney(problem));
        }
    }

    @Benchmark
    public void orekit(Blackhole results) {
        for (Problem problem : problems) {
            results.consume(byOrekit(problem));
        }
    }

    private List<LambertArc> byStickney(Problem problem) {
        return conics.lambert(
                MU,
                problem.ends().getInitialPosition(),
                problem.ends().getTerminalPosition(),
                problem.duration(),
                problem.normal(),
                0);
    }

    private LambertBoundaryVelocities byOrekit(Problem problem) {
        return solver.solve(problem.shortWay(), 0, problem.ends());
    }

    private static Problem draw(SplittableRandom random) {
        Orbit from = new KeplerianOrbit(
                random.nextDouble(0.7, 3) * Constants.IAU_2012_ASTRONOMICAL_UNIT,
                random.nextDouble(0.6),
                random.nextDouble(0.5),
                random.nextDouble(2 * Math.PI),
                random.nextDouble(2 * Math.PI),
                random.nextDouble(2 * Math.PI),
                PositionAngleType.MEAN,
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                MU);
        double duration = random.nextDouble(0.05, 0.95) * from.getKeplerianPeriod();
        Orbit to = from.shiftedBy(duration);
        Vector3D normal = from.getPVCoordinates().getMomentum().normalize();
        return new Problem(
                new LambertBoundaryConditions(
                        from.getDate(), from.getPosition(), to.getDate(), to.getPosition(), Frame.getRoot()),
                duration,
                normal,
                from.getPosition().crossProduct(to.getPosition()).dotProduct(normal) > 0,
                from.getPVCoordinates().getVelocity());
    }
}
