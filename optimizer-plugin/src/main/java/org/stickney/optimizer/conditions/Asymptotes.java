package org.stickney.optimizer.conditions;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.InputException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;

/** The rows on a hyperbola's asymptote and on its B-plane. */
final class Asymptotes {

    /** What asks for an asymptote asks for at least this eccentricity. */
    static final double LEAST_ECCENTRICITY = 1.0001;

    static final List<OrbitElement> ELEMENTS =
            List.of(OrbitElement.DECLINATION, OrbitElement.RIGHT_ASCENSION, OrbitElement.B_DOT_T, OrbitElement.B_DOT_R);

    private final Place.OnOrbit orbit;
    private final OrbitPlanes plane;
    private final double mu;

    Asymptotes(Place.OnOrbit orbit, OrbitPlanes plane, double mu) {
        this.orbit = orbit;
        this.plane = plane;
        this.mu = mu;
    }

    static boolean areAskedOf(Place.OnOrbit orbit) {
        return ELEMENTS.stream().anyMatch(element -> !orbit.bounds(element).isFree());
    }

    /** @param rightAscension its range as an angle */
    void addTo(RowSet rows, OrbitShape shape, Bounds rightAscension) {
        if (!areAskedOf(orbit)) {
            return;
        }
        plane.requireKnown();
        int sense = orbit.traits().contains(Place.Trait.INCOMING) ? -1 : 1;
        check(shape, sense);
        rows.add(
                "declination",
                orbit.bounds(OrbitElement.DECLINATION),
                m -> elevation(direction(m, sense), m.axes(plane).z()));
        OrbitAngles.addAngle(rows, "right-ascension", rightAscension, m -> {
            FieldVector3D<DerivativeStructure> way = direction(m, sense);
            return OrbitAngles.angle(
                    way.dotProduct(m.axes(plane).y()),
                    way.dotProduct(m.axes(plane).x()));
        });
        double length = Math.max(
                shape.length(),
                Math.hypot(
                        orbit.bounds(OrbitElement.B_DOT_T).clamp(0),
                        orbit.bounds(OrbitElement.B_DOT_R).clamp(0)));
        for (OrbitElement element : List.of(OrbitElement.B_DOT_T, OrbitElement.B_DOT_R)) {
            Bounds bounds = orbit.bounds(element);
            rows.add(OrbitShape.key(element), new Bounds(bounds.min() / length, bounds.max() / length), m -> {
                FieldVector3D<DerivativeStructure> way = direction(m, -1);
                FieldVector3D<DerivativeStructure> across =
                        way.crossProduct(m.axes(plane).z());
                // B = b S x n, where the impact parameter is b = p / sqrt(e^2 - 1).
                return way.crossProduct(m.normal())
                        .dotProduct(element == OrbitElement.B_DOT_T ? across : way.crossProduct(across))
                        .multiply(m.semiLatusRectum(mu))
                        .divide(opening(m).multiply(Motion.length(across)).multiply(length));
            });
        }
    }

    private void check(OrbitShape shape, int sense) {
        boolean aimed = isFixed(OrbitElement.B_DOT_T) && isFixed(OrbitElement.B_DOT_R);
        if (aimed && shape.isFixed()) {
            throw new InputException(
                    "the B-plane and one of c3, the periapsis and the eccentricity fix the others; give only one");
        }
        long angles = Stream.of(
                        OrbitElement.INCLINATION,
                        OrbitElement.NODE,
                        OrbitElement.ARGUMENT_OF_PERIAPSIS,
                        OrbitElement.DECLINATION,
                        OrbitElement.RIGHT_ASCENSION)
                .filter(this::isFixed)
                .count();
        if (angles + (aimed ? 1 : 0) > 3
                || (isFixed(OrbitElement.INCLINATION) && isFixed(OrbitElement.DECLINATION) && (aimed && sense < 0))) {
            throw new InputException("more angles are fixed than a hyperbola has; leave one out");
        }
        double steepest = orbit.bounds(OrbitElement.INCLINATION).clamp(Math.PI / 2);
        if (Math.abs(orbit.bounds(OrbitElement.DECLINATION).clamp(0))
                > Math.min(steepest, Math.PI - steepest) + OrbitShape.SAME) {
            throw new InputException("the declination is beyond what an orbit of this inclination reaches");
        }
    }

    static DerivativeStructure elevation(
            FieldVector3D<DerivativeStructure> way, FieldVector3D<DerivativeStructure> pole) {
        return way.dotProduct(pole).atan2(Motion.length(way.crossProduct(pole)));
    }

    private boolean isFixed(OrbitElement element) {
        return orbit.bounds(element).isFixed();
    }

    /** The velocity's direction far before (-1) or after (1) the periapsis, which is that of -+e + sqrt(e^2 - 1) n x e. */
    FieldVector3D<DerivativeStructure> direction(Motion motion, int sense) {
        FieldVector3D<DerivativeStructure> eccentricity = motion.eccentricity(mu);
        FieldVector3D<DerivativeStructure> way = motion.normal()
                .crossProduct(eccentricity)
                .scalarMultiply(opening(motion))
                .add(-sense, eccentricity);
        return way.scalarMultiply(Motion.length(way).reciprocal());
    }

    /** sqrt(e^2 - 1). A trial state may be on an ellipse, so below the least eccentricity it goes on as a positive curve. */
    private DerivativeStructure opening(Motion motion) {
        double least = LEAST_ECCENTRICITY * LEAST_ECCENTRICITY - 1;
        DerivativeStructure square = motion.eccentricity(mu).getNormSq().subtract(1);
        return (square.getValue() >= least
                        ? square
                        : square.divide(-least).add(2).reciprocal().multiply(least))
                .sqrt();
    }
}
