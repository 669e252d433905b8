package org.stickney.api.orekit;

import static org.stickney.api.dynamics.Acceleration.MOTION;
import static org.stickney.api.dynamics.Acceleration.VARIABLES;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Force.Order;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;

/** A force model about an arc's centre, with its derivatives in (r, v, m, t) by automatic differentiation. */
final class DifferentiatedForce implements Force {
    private static final int TIME = VARIABLES - 1;
    private static final DSFactory FIRST_ORDER = new DSFactory(VARIABLES, 1);
    private static final DSFactory SECOND_ORDER = new DSFactory(VARIABLES, 2);

    private final String id;
    private final BodyForce force;
    private final double typicalMass;

    /** The centre about the force's origin; null if they are the same. */
    private final @Nullable Track track;

    private final double[] centre = new double[9];

    DifferentiatedForce(String id, BodyForce force, Environment environment) {
        this.id = id;
        this.force = force;
        typicalMass = environment.mission().typicalMass();
        Body origin = force.about().origin();
        track = origin.equals(environment.centre())
                ? null
                : environment.ephemeris().track(environment.centre(), origin);
    }

    @Override
    public void add(double t, double[] z, Order order, Acceleration sum) {
        if (track != null) {
            track.evaluate(t, 2, centre);
        }
        double[] x = new double[VARIABLES];
        Arrays.setAll(x, i -> i < Flow.MASS ? z[i] + centre[i] : 0);
        x[Flow.MASS] = z[Flow.MASS] > 0 ? z[Flow.MASS] : typicalMass;
        try {
            if (order == Order.VALUE) {
                addValue(t, x, sum);
            } else {
                addDerivatives(t, x, z, order, sum);
            }
        } catch (OrekitException | MathRuntimeException e) {
            throw new PropagationException("the force '" + id + "' cannot be evaluated: " + e.getMessage());
        }
    }

    private void addValue(double t, double[] x, Acceleration sum) {
        double[] g = force.acceleration(t, new Vector3D(x[0], x[1], x[2]), new Vector3D(x[3], x[4], x[5]), x[Flow.MASS])
                .toArray();
        for (int i = 0; i < 3; i++) {
            sum.value()[i] += g[i];
        }
    }

    private void addDerivatives(double t, double[] x, double[] z, Order order, Acceleration sum) {
        DSFactory factory = order == Order.GRADIENT ? FIRST_ORDER : SECOND_ORDER;
        DerivativeStructure[] variables = new DerivativeStructure[VARIABLES];
        Arrays.setAll(variables, j -> factory.variable(index(j), x[j]));
        FieldVector3D<DerivativeStructure> g = evaluate(t, variables);
        DerivativeStructure[] components = g.toArray();
        for (int i = 0; i < 3; i++) {
            addRow(i, components[i], sum);
        }
        if (order == Order.GRADIENT) {
            return;
        }
        int p = Flow.VELOCITY_COSTATE;
        DerivativeStructure work = g.dotProduct(new Vector3D(z[p], z[p + 1], z[p + 2]));
        for (int i = 0; i < 3; i++) {
            sum.rate()[i] += partial(components[i], TIME);
            sum.gradientRate()[i] += partial(work, i, TIME);
            for (int j = 0; j < 3; j++) {
                sum.curvature()[3 * i + j] += partial(work, i, j);
            }
        }
        for (int w = 0; w < MOTION; w++) {
            for (int j = 0; j < VARIABLES; j++) {
                sum.motionCurvature()[VARIABLES * w + j] += partial(work, Flow.VELOCITY + w, j);
            }
        }
    }

    private static void addRow(int i, DerivativeStructure component, Acceleration sum) {
        sum.value()[i] += component.getValue();
        for (int j = 0; j < 3; j++) {
            sum.gradient()[3 * i + j] += partial(component, j);
        }
        for (int w = 0; w < MOTION; w++) {
            sum.motionGradient()[MOTION * i + w] += partial(component, Flow.VELOCITY + w);
        }
    }

    private FieldVector3D<DerivativeStructure> evaluate(double t, DerivativeStructure[] x) {
        for (int i = 0; i < Flow.MASS; i++) {
            x[i] = x[i].add(x[TIME].multiply(centre[i + 3]));
        }
        return force.acceleration(
                t, x[TIME], new FieldVector3D<>(x[0], x[1], x[2]), new FieldVector3D<>(x[3], x[4], x[5]), x[Flow.MASS]);
    }

    /** Time comes first. Given the position first, Orekit's drag would take the density's slope by differences. */
    private static int index(int variable) {
        return (variable + 1) % VARIABLES;
    }

    private static double partial(DerivativeStructure function, int... variables) {
        int[] orders = new int[VARIABLES];
        for (int variable : variables) {
            orders[index(variable)]++;
        }
        return function.getPartialDerivative(orders);
    }
}
