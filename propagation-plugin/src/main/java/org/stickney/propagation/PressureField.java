package org.stickney.propagation;

import static org.stickney.api.dynamics.Acceleration.MOTION;
import static org.stickney.api.dynamics.Acceleration.VARIABLES;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.Binary64Field;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Force.Order;
import org.stickney.api.mission.SolarPressure;

/** g = P Cr A / m away from the Sun, with its derivatives in position and time by automatic differentiation. */
final class PressureField implements Force {

    private static final int TIME = 3;
    private static final DSFactory SECOND_ORDER = new DSFactory(TIME + 1, 2);

    /** The row of the mass among the derivatives in (v, m). */
    private static final int MASS = MOTION - 1;

    private final Sunlight light;
    private final double strength;
    private final double typicalMass;

    PressureField(Environment environment, SolarPressure surface) {
        light = new Sunlight(environment);
        strength = LightPressure.STRENGTH * surface.area() * surface.coefficient();
        typicalMass = environment.mission().typicalMass();
    }

    @Override
    public void add(double t, double[] z, Order order, Acceleration sum) {
        double mass = z[Flow.MASS] > 0 ? z[Flow.MASS] : typicalMass;
        if (order == Order.VALUE) {
            Binary64[] g = push(
                            t,
                            Binary64.ZERO,
                            new FieldVector3D<>(Binary64Field.getInstance(), new Vector3D(z[0], z[1], z[2])),
                            mass)
                    .toArray();
            for (int i = 0; i < 3; i++) {
                sum.value()[i] += g[i].getReal();
            }
        } else if (order == Order.GRADIENT) {
            Gradient[] g = push(
                            t,
                            Gradient.constant(3, 0),
                            new FieldVector3D<>(
                                    Gradient.variable(3, 0, z[0]),
                                    Gradient.variable(3, 1, z[1]),
                                    Gradient.variable(3, 2, z[2])),
                            mass)
                    .toArray();
            for (int i = 0; i < 3; i++) {
                addRow(i, g[i].getValue(), g[i]::getPartialDerivative, mass, sum);
            }
        } else {
            addVariation(t, z, mass, sum);
        }
    }

    private void addVariation(double t, double[] z, double mass, Acceleration sum) {
        FieldVector3D<DerivativeStructure> push = push(
                t,
                SECOND_ORDER.variable(TIME, 0),
                new FieldVector3D<>(
                        SECOND_ORDER.variable(0, z[0]), SECOND_ORDER.variable(1, z[1]), SECOND_ORDER.variable(2, z[2])),
                mass);
        int p = Flow.VELOCITY_COSTATE;
        DerivativeStructure work = push.dotProduct(new Vector3D(z[p], z[p + 1], z[p + 2]));
        DerivativeStructure[] g = push.toArray();
        for (int i = 0; i < 3; i++) {
            DerivativeStructure own = g[i];
            addRow(i, own.getValue(), j -> partial(own, j), mass, sum);
            sum.rate()[i] += partial(own, TIME);
            sum.gradientRate()[i] += partial(work, i, TIME);
            for (int j = 0; j < 3; j++) {
                sum.curvature()[3 * i + j] += partial(work, i, j);
            }
            sum.motionCurvature()[VARIABLES * MASS + i] -= partial(work, i) / mass;
        }
        sum.motionCurvature()[VARIABLES * MASS + Flow.MASS] += 2 * work.getValue() / (mass * mass);
        sum.motionCurvature()[VARIABLES * MASS + VARIABLES - 1] -= partial(work, TIME) / mass;
    }

    private static void addRow(int i, double value, IntToDoubleFunction slope, double mass, Acceleration sum) {
        sum.value()[i] += value;
        sum.motionGradient()[MOTION * i + MASS] -= value / mass;
        for (int j = 0; j < 3; j++) {
            sum.gradient()[3 * i + j] += slope.applyAsDouble(j);
        }
    }

    private <T extends CalculusFieldElement<T>> FieldVector3D<T> push(
            double t, T delay, FieldVector3D<T> position, double mass) {
        FieldVector3D<T> toSun = light.sun().at(t, delay).subtract(position);
        return toSun.scalarMultiply(toSun.getNormSq()
                .pow(-1.5)
                .multiply(light.share(t, delay, position, toSun))
                .multiply(-strength / mass));
    }

    private static double partial(DerivativeStructure function, int... variables) {
        int[] orders = new int[TIME + 1];
        for (int variable : variables) {
            orders[variable]++;
        }
        return function.getPartialDerivative(orders);
    }
}
