package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;

/**
 * The impulses with which a jettisoned stage takes itself to its last orbit. Each is a change of speed at an apsis
 * that brings the other apsis within bounds.
 */
public final class Disposal {
    /** The stage must come back to an apoapsis. */
    public static final double MOST_ECCENTRIC = 0.9999;

    /** Rounds the tip of the cone that the eccentricity is about a circle. */
    private static final double ROUNDED = 1e-6;

    private final Body body;
    private final double mu;
    private final double exhaustVelocity;
    private final List<Bounds> apsides = new ArrayList<>();

    Disposal(Bodies bodies, Place.OnOrbit orbit, double exhaustVelocity, String path) {
        this.exhaustVelocity = exhaustVelocity;
        body = orbit.around();
        mu = bodies.mu(body);
        double surface = bodies.constants(body).radius();
        orbit.elements().forEach((element, bounds) -> {
            boolean radius = element == OrbitElement.PERIAPSIS_RADIUS || element == OrbitElement.APOAPSIS_RADIUS;
            double offset = radius ? 0 : surface;
            if (!(bounds.max() + offset > 0)) {
                throw new MissionException(path, "an apsis cannot be at or under the centre of " + body);
            }
            if (bounds.hasMax() || bounds.min() + offset > 0) {
                apsides.add(new Bounds(
                        bounds.min() + offset > 0 ? bounds.min() + offset : Double.NEGATIVE_INFINITY,
                        bounds.max() + offset));
            }
        });
        if (apsides.size() > 1 && apsides.get(1).max() < apsides.get(0).min()) {
            throw new MissionException(path, "the apoapsis is under the periapsis");
        }
    }

    public Body body() {
        return body;
    }

    public double exhaustVelocity() {
        return exhaustVelocity;
    }

    /** For each impulse, the radii that it must bring the other apsis within. */
    public List<Bounds> apsides() {
        return Collections.unmodifiableList(apsides);
    }

    public DerivativeStructure eccentricity(
            FieldVector3D<DerivativeStructure> r, FieldVector3D<DerivativeStructure> v) {
        return v.crossProduct(r.crossProduct(v))
                .scalarMultiply(1 / mu)
                .subtract(r.normalize())
                .getNormSq()
                .add(ROUNDED * ROUNDED)
                .sqrt();
    }

    /** The speed that an impulse must take off to put the other apsis at a radius. It is smooth through the parabola. */
    public DerivativeStructure braking(
            int impulse, double radius, FieldVector3D<DerivativeStructure> r, FieldVector3D<DerivativeStructure> v) {
        DerivativeStructure momentum = r.crossProduct(v).getNorm();
        DerivativeStructure inverseApoapsis =
                eccentricity(r, v).negate().add(1).multiply(mu).divide(momentum.square());
        if (impulse == 0) {
            return momentum.subtract(momentum(radius, inverseApoapsis)).multiply(inverseApoapsis);
        }
        double here = apsides.get(0).min();
        return momentum(here, inverseApoapsis)
                .subtract(Math.sqrt(2 * mu / (1 / here + 1 / radius)))
                .divide(here);
    }

    /** Of the orbit with one apsis at a radius, and the other at an inverse radius. */
    private DerivativeStructure momentum(double radius, DerivativeStructure inverse) {
        return inverse.add(1 / radius).reciprocal().multiply(2 * mu).sqrt();
    }

    /** The size of an impulse for a stage that is left in a state about the body. */
    public double size(int impulse, Rv state) {
        Bounds wanted = apsides.get(impulse);
        DerivativeStructure one = new DSFactory(0, 0).constant(1);
        DoubleUnaryOperator braking = radius -> braking(
                        impulse, radius, new FieldVector3D<>(one, state.r()), new FieldVector3D<>(one, state.v()))
                .getValue();
        return Math.max(
                0,
                Math.max(
                        wanted.hasMax() ? braking.applyAsDouble(wanted.max()) : 0,
                        wanted.hasMin() ? -braking.applyAsDouble(wanted.min()) : 0));
    }

    /** The stage's mass before its impulses, for each kg after them. */
    public double massRatio(Rv state) {
        double sum = IntStream.range(0, apsides.size())
                .mapToDouble(i -> size(i, state))
                .sum();
        return Math.exp(sum / exhaustVelocity);
    }
}
