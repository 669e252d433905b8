package org.stickney.api.dynamics;

import static org.stickney.api.dynamics.Acceleration.MOTION;
import static org.stickney.api.dynamics.Acceleration.VARIABLES;

import java.util.OptionalDouble;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/** An engine's push as the force a(r, m, t) u(v, t). */
final class PointedThrust implements Force {
    private static final int TIME = VARIABLES - 1;

    private final Thrust engine;
    private final Pointing pointing;
    private final Expansion thrust = new Expansion();
    private final Expansion flow = new Expansion();
    private final double[] centre = new double[6];
    private final double[] fromSun = new double[3];
    /** The derivatives of a, and of p_v . u, in (r, v, m, t). */
    private final double[] sizeSlope = new double[VARIABLES];

    private final double[] leverageSlope = new double[VARIABLES];

    /** What is left of an engine once its push is a force: its mass flow. */
    record Drain(Thruster engine) implements Thruster {
        @Override
        public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
            engine.evaluate(tdbSeconds, fromSun, thrust, massFlow);
            thrust.setConstant(0);
        }

        @Override
        public boolean isConstant() {
            return engine.isConstant();
        }

        @Override
        public OptionalDouble exhaustVelocity() {
            return OptionalDouble.of(0);
        }
    }

    PointedThrust(Thrust engine, Pointing pointing) {
        this.engine = engine;
        this.pointing = pointing;
    }

    @Override
    public void add(double t, double[] z, Order order, Acceleration sum) {
        // The value alone is asked for by Flow.coast, which flies without thrust.
        if (order == Order.VALUE) {
            return;
        }
        double perNewton = engine.throttle() / z[Flow.MASS];
        double size = measure(t, z, perNewton);
        pointing.evaluate(t, z);
        for (int i = 0; i < 3; i++) {
            sum.value()[i] += size * pointing.direction[i];
            for (int j = 0; j < 3; j++) {
                sum.gradient()[3 * i + j] += slope(size, i, j);
            }
            for (int w = 0; w < MOTION; w++) {
                sum.motionGradient()[MOTION * i + w] += slope(size, i, Flow.VELOCITY + w);
            }
        }
        if (order == Order.VARIATION) {
            addVariation(z, size, perNewton, sum);
        }
    }

    /** Returns a, and sets its slope. */
    private double measure(double t, double[] z, double perNewton) {
        if (engine.centreFromSun().isPresent()) {
            engine.centreFromSun().get().evaluate(t, 1, centre);
        }
        for (int i = 0; i < 3; i++) {
            fromSun[i] = centre[i] + z[Flow.POSITION + i];
        }
        engine.thruster().evaluate(t, fromSun, thrust, flow);
        sizeSlope[TIME] = perNewton * thrust.first(Expansion.TIME);
        for (int i = 0; i < 3; i++) {
            sizeSlope[i] = perNewton * thrust.first(i);
            sizeSlope[TIME] += sizeSlope[i] * centre[3 + i];
        }
        sizeSlope[Flow.MASS] = -perNewton * thrust.value() / z[Flow.MASS];
        return perNewton * thrust.value();
    }

    private double slope(double size, int component, int variable) {
        return sizeSlope[variable] * pointing.direction[component] + size * pointing.slope[variable][component];
    }

    private void addVariation(double[] z, double size, double perNewton, Acceleration sum) {
        double leverage = onPrimer(z, pointing.direction);
        for (int j = 0; j < VARIABLES; j++) {
            leverageSlope[j] = onPrimer(z, pointing.slope[j]);
        }
        for (int i = 0; i < 3; i++) {
            sum.rate()[i] += slope(size, i, TIME);
            sum.gradientRate()[i] +=
                    leverage * perNewton * thrust.second(i, Expansion.TIME) + sizeSlope[i] * leverageSlope[TIME];
            for (int j = 0; j < 3; j++) {
                double bend = leverage * perNewton * thrust.second(i, j);
                sum.curvature()[3 * i + j] += bend;
                sum.gradientRate()[i] += bend * centre[3 + j];
            }
        }
        double[] curvature = sum.motionCurvature();
        for (int j = 0; j < VARIABLES; j++) {
            for (int i = 0; i < 3; i++) {
                curvature[VARIABLES * i + j] +=
                        sizeSlope[j] * leverageSlope[Flow.VELOCITY + i] + size * pointing.curvature[i][j];
            }
            curvature[VARIABLES * (MOTION - 1) + j] -=
                    ((j == Flow.MASS ? 2 : 1) * sizeSlope[j] * leverage + size * leverageSlope[j]) / z[Flow.MASS];
        }
    }

    private static double onPrimer(double[] z, double[] vector) {
        int p = Flow.VELOCITY_COSTATE;
        return z[p] * vector[0] + z[p + 1] * vector[1] + z[p + 2] * vector[2];
    }
}
