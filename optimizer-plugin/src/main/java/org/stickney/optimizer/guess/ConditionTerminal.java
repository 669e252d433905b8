package org.stickney.optimizer.guess;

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
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.ocp.Bodies;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;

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
    private final Field field;
    private final Field own;
    private final Terminal anywhere;
    private final List<Rv> samples = new ArrayList<>();
    private final double size;

    /** The states are sought around {@code otherSize}, and failing that ever farther from it. */
    ConditionTerminal(Problem problem, int step, Field field, double otherSize, double time) {
        this.field = field;
        bodies = problem.bodies();
        target = problem.constraints(step).orElseThrow();
        own = Field.of(problem, target.centre());
        Place.OnOrbit any = Place.orbit(own.body()).with(OrbitElement.ECCENTRICITY, Bounds.atMost(0.95));
        SplittableRandom random = new SplittableRandom(1);
        double around = own.body().equals(field.body()) ? otherSize : Leg.typicalSize(own);
        for (int round = 0; round < 4 && samples.size() < SAMPLES / 8; round++, around *= 8) {
            Terminal wide = new OrbitTerminal(problem, any, own, around, time);
            for (int k = 0; k < SAMPLES; k++) {
                Draw draw = new Draw(random.doubles(COORDINATES).toArray(), new double[COORDINATES]);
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
        anywhere = new OrbitTerminal(problem, likely, own, size, time);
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
            double worst = Vectors.largest(misses);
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
            double share = Math.min(1, 0.4 / Vectors.largest(step));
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
                .plus(bodies.state(own.body(), field.body(), time)));
    }

    @Override
    public double size() {
        return size;
    }

    @Override
    public boolean slides() {
        return true;
    }

    @Override
    public double escapeCost(Vector3D excess, double time) {
        return samples.stream()
                .mapToDouble(state -> Terminal.escapeCost(
                        field,
                        Math.max(field.floor(), state.periapsis(field.mu())),
                        state.c3(field.mu()),
                        excess.getNorm(),
                        0))
                .min()
                .orElse(Search.INVALID);
    }
}
