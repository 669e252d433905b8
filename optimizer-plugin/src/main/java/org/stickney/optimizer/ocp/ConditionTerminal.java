package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;

/**
 * The states that meet a condition of which nothing is known but its rows. A state on any orbit is drawn, and moved
 * to a near one that meets them.
 */
final class ConditionTerminal implements Terminal {
    private static final int SAMPLES = 48;
    private static final int ITERATIONS = 12;
    private static final double MET = 3e-3;
    private static final DSFactory SLOPES = new DSFactory(6, 1);

    private final Bodies bodies;
    private final Constraints target;
    private final Body centre;
    private final TwoBody own;
    private final Terminal anywhere;
    private final List<Rv> samples = new ArrayList<>();
    private final double size;

    /** The states are sought around {@code otherSize}, and failing that ever farther from it. */
    ConditionTerminal(Problem problem, int step, Body centre, double otherSize, double time) {
        this.centre = centre;
        bodies = problem.bodies();
        target = problem.constraints(step).orElseThrow();
        own = TwoBody.of(problem, target.centre());
        Place.OnOrbit any = Place.orbit(target.centre()).with(OrbitElement.ECCENTRICITY, Bounds.atMost(0.95));
        SplittableRandom random = new SplittableRandom(1);
        double around = target.centre().equals(centre) ? otherSize : LegCompiler.typicalSize(own);
        for (int round = 0; round < 4 && samples.size() < SAMPLES / 8; round++, around *= 8) {
            Terminal wide = new OrbitTerminal(problem, any, target.centre(), around, time);
            for (int k = 0; k < SAMPLES; k++) {
                Draw draw = new Draw(
                        random.doubles(MOST_COORDINATES, 0, Draw.PERIOD).toArray(), 0);
                nearest(wide.draw(draw, time).state(), time).ifPresent(samples::add);
            }
        }
        samples.sort(Comparator.comparingDouble(state -> state.r().getNorm()));
        size = samples.isEmpty()
                ? otherSize
                : samples.get(samples.size() / 2).r().getNorm();
        Place.OnOrbit likely = samples.isEmpty()
                ? any
                : any.with(
                                OrbitElement.PERIAPSIS_RADIUS,
                                range(state -> Math.max(own.floor(), state.periapsis(own.mu()))))
                        .with(
                                OrbitElement.ECCENTRICITY,
                                range(state -> state.eccentricity(own.mu()).getNorm()));
        anywhere = new OrbitTerminal(problem, likely, target.centre(), size, time);
    }

    private Bounds range(ToDoubleFunction<Rv> element) {
        double[] values = samples.stream().mapToDouble(element).sorted().toArray();
        return new Bounds(values[0], values[values.length - 1]);
    }

    /** By Gauss and Newton's shortest steps, in units of the local distance and circular speed. */
    private Optional<Rv> nearest(Rv start, double time) {
        Rv state = start;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double length = state.r().getNorm();
            double speed = Math.max(own.circularSpeed(length), state.v().getNorm());
            DerivativeStructure[] values = target.evaluate(
                    SLOPES.constant(time), variables(0, length, state.r()), variables(3, speed, state.v()));
            double[] misses = new double[values.length];
            double[][] slopes = new double[values.length][6];
            for (int i = 0; i < values.length; i++) {
                Bounds bounds = target.rows().get(i).bounds();
                misses[i] = bounds.clamp(values[i].getValue()) - values[i].getValue();
                if (misses[i] != 0 || bounds.isFixed()) {
                    System.arraycopy(values[i].getAllDerivatives(), 1, slopes[i], 0, 6);
                }
            }
            double worst = MatrixUtils.createRealVector(misses).getLInfNorm();
            if (worst < MET) {
                return Optional.of(state).filter(found -> length >= own.floor());
            }
            RealMatrix jacobian = MatrixUtils.createRealMatrix(slopes);
            RealMatrix normal = jacobian.multiplyTransposed(jacobian)
                    .add(MatrixUtils.createRealIdentityMatrix(values.length).scalarMultiply(1e-8));
            if (!Double.isFinite(worst + normal.getTrace())) {
                break;
            }
            double[] step = jacobian.preMultiply(new LUDecomposition(normal, 0)
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(misses))
                    .toArray());
            double share = Math.min(1, 0.4 / MatrixUtils.createRealVector(step).getLInfNorm());
            Rv move = Rv.of(step);
            state = new Rv(state.r().add(share * length, move.r()), state.v().add(share * speed, move.v()));
        }
        return Optional.empty();
    }

    private static FieldVector3D<DerivativeStructure> variables(int first, double unit, Vector3D value) {
        return new FieldVector3D<>(
                        SLOPES.variable(first, 0), SLOPES.variable(first + 1, 0), SLOPES.variable(first + 2, 0))
                .scalarMultiply(unit)
                .add(value);
    }

    @Override
    public Pick draw(Draw draw, double time) {
        return Pick.of(nearest(anywhere.draw(draw, time).state(), time)
                .orElseThrow(() -> new PropagationException("no state near this one meets the condition"))
                .plus(bodies.state(target.centre(), centre, time)));
    }

    @Override
    public double size() {
        return size;
    }

    @Override
    public int coordinates() {
        return anywhere.coordinates();
    }

    @Override
    public Bounds c3() {
        return samples.isEmpty() ? Bounds.FREE : range(state -> state.c3(own.mu()));
    }

    @Override
    public boolean anyPhase() {
        return true;
    }

    @Override
    public Parking parking(Vector3D excess, double time, int sense) {
        List<Parking> orbits = samples.stream()
                .map(state -> new Parking(Math.max(own.floor(), state.periapsis(own.mu())), state.c3(own.mu()), 0))
                .toList();
        return Parking.cheapest(orbits, own.mu(), excess.getNorm());
    }
}
