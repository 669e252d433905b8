package org.stickney.optimizer.conditions;

import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;

/** The rows that orient an orbit and place the spacecraft on it. */
final class OrbitAngles {
    private static final double SAME = 1e-12;

    private final Place.OnOrbit orbit;
    private final OrbitPlanes plane;
    private final OrbitShape shape;
    private final double mu;
    private final Bounds inclination;
    private final boolean equatorial;

    OrbitAngles(Place.OnOrbit orbit, OrbitPlanes plane, OrbitShape shape, double mu) {
        this.orbit = orbit;
        this.plane = plane;
        this.shape = shape;
        this.mu = mu;
        Bounds asked = orbit.bounds(OrbitElement.INCLINATION);
        if (asked.max() < -SAME || asked.min() > Math.PI + SAME) {
            throw new InputException("the inclination must be between 0 and 180 deg");
        }
        Bounds possible = new Bounds(0, Math.PI);
        inclination = new Bounds(possible.clamp(asked.min()), possible.clamp(asked.max()));
        equatorial = inclination.max() < SAME || inclination.min() > Math.PI - SAME;
    }

    void addTo(RowSet rows) {
        Bounds node = range(OrbitElement.NODE);
        Bounds argument = range(OrbitElement.ARGUMENT_OF_PERIAPSIS);
        Bounds anomaly = range(OrbitElement.TRUE_ANOMALY);
        boolean tilted = inclination.min() > 0 || inclination.max() < Math.PI;
        if (tilted || !node.isFree() || !argument.isFree() || (shape.isCircle() && !anomaly.isFree())) {
            plane.requireKnown();
        }
        Bounds origin = RowSet.ZERO;
        if (equatorial) {
            double sense = inclination.max() < SAME ? 1 : -1;
            addPlane(rows, m -> m.axes(plane).z().scalarMultiply(sense));
            if (orbit.elements().containsKey(OrbitElement.NODE)) {
                origin = sense > 0 ? node : new Bounds(-node.max(), -node.min());
            }
        } else if (inclination.isFixed() && node.isFixed()) {
            addPlane(rows, m -> normal(m.axes(plane), inclination.min(), node.min()));
        } else {
            addInclination(rows);
            addAngle(
                    rows,
                    "node",
                    node,
                    m -> angle(
                            m.momentum().dotProduct(m.axes(plane).x()),
                            m.momentum().dotProduct(m.axes(plane).y()).negate()));
        }
        if (shape.isCircle()) {
            if (orbit.elements().containsKey(OrbitElement.ARGUMENT_OF_PERIAPSIS)) {
                origin = sum(origin, argument);
            }
            addAngle(rows, "true-anomaly", sum(origin, anomaly), m -> fromNode(m, m.position()));
        } else {
            addAngle(rows, "argument-of-periapsis", sum(origin, argument), m -> fromNode(m, m.eccentricity(mu)));
            addAnomaly(rows, anomaly);
        }
    }

    /** The flight-path angle, and the distance that goes with it. */
    void addEntry(RowSet rows, double surface) {
        if (!ClassicalOrbits.isEntry(orbit)) {
            return;
        }
        Bounds angle = orbit.bounds(OrbitElement.FLIGHT_PATH_ANGLE);
        Bounds distance = ClassicalOrbits.distance(orbit, surface);
        if (distance.max() < surface || distance.max() <= 0) {
            throw new InputException("the altitude is below the surface of " + orbit.around());
        }
        if (Math.abs(Math.sin(angle.clamp(0))) > shape.eccentricities().max()) {
            throw new InputException("this flight-path-angle needs an eccentricity of at least its sine");
        }
        if (shape.isCircle()
                || Stream.of(angle, distance, range(OrbitElement.TRUE_ANOMALY))
                                .filter(Bounds::isFixed)
                                .count()
                        > (shape.isFixed() ? 1 : 2)) {
            throw new InputException("the other elements already fix the flight-path-angle; leave one out");
        }
        double length = Math.max(shape.length(), distance.clamp(0));
        rows.add(
                "altitude",
                new Bounds(distance.min() / length, distance.max() / length),
                m -> m.distance().divide(length));
        rows.add(
                "flight-path-angle",
                angle,
                m -> m.position().dotProduct(m.velocity()).atan2(Motion.length(m.momentum())));
    }

    /** The longitude takes the place of one of the angles that turn the spacecraft about the pole. */
    void addLongitude(RowSet rows, Ephemeris ephemeris) {
        Bounds longitude = range(OrbitElement.LONGITUDE);
        if (longitude.isFree()) {
            return;
        }
        if (range(OrbitElement.TRUE_ANOMALY).isFixed()
                && (shape.isCircle()
                        || range(OrbitElement.ARGUMENT_OF_PERIAPSIS).isFixed())
                && (equatorial || range(OrbitElement.NODE).isFixed())) {
            throw new InputException(
                    "the other angles already place the spacecraft; leave out the longitude or the anomaly");
        }
        addAngle(rows, "longitude", longitude, new Longitude(orbit.around(), ephemeris)::of);
    }

    /** Two linear equations hold a known plane, where inclination and node would be singular at its pole. */
    private static void addPlane(RowSet rows, Function<Motion, FieldVector3D<DerivativeStructure>> normal) {
        rows.add(
                "position out of the plane",
                RowSet.ZERO,
                m -> m.position().dotProduct(normal.apply(m)).divide(m.distance()));
        rows.add(
                "velocity out of the plane",
                RowSet.ZERO,
                m -> m.velocity().dotProduct(normal.apply(m)).divide(m.speed()));
        rows.add("sense of motion", Bounds.atLeast(0), m -> m.normal().dotProduct(normal.apply(m)));
    }

    private static FieldVector3D<DerivativeStructure> normal(OrbitPlanes.Axes axes, double inclination, double node) {
        double sine = Math.sin(inclination);
        return new FieldVector3D<>(
                sine * Math.sin(node), axes.x(), -sine * Math.cos(node), axes.y(), Math.cos(inclination), axes.z());
    }

    private void addInclination(RowSet rows) {
        boolean above = inclination.min() > SAME;
        boolean below = inclination.max() < Math.PI - SAME;
        if (above && below) {
            rows.add("inclination", inclination, m -> {
                FieldVector3D<DerivativeStructure> normal = m.normal();
                FieldVector3D<DerivativeStructure> pole = m.axes(plane).z();
                return Motion.length(normal.crossProduct(pole)).atan2(normal.dotProduct(pole));
            });
        } else if (above || below) {
            // The range holds a pole, where only the cosine is smooth.
            double limit = above ? inclination.min() : inclination.max();
            rows.add(
                    "inclination",
                    above ? Bounds.atLeast(0) : Bounds.atMost(0),
                    m -> m.normal()
                            .dotProduct(m.axes(plane).z())
                            .subtract(Math.cos(limit))
                            .divide(-Math.sin(limit)));
        }
    }

    private void addAnomaly(RowSet rows, Bounds anomaly) {
        if (anomaly.isFree()) {
            return;
        }
        double half = (anomaly.max() - anomaly.min()) / 2;
        double middle = Math.abs(MathUtils.normalizeAngle(anomaly.min() + half, 0));
        shape.requireReachable(Math.cos(Math.min(Math.PI, middle + half)), Math.cos(Math.max(0, middle - half)));
        addAngle(rows, "true-anomaly", anomaly, m -> {
            DerivativeStructure p = m.semiLatusRectum(mu);
            DerivativeStructure radial = m.position().dotProduct(m.velocity());
            return angle(p.divide(mu).sqrt().multiply(radial), p.subtract(m.distance()));
        });
    }

    /** The angle to a direction in the orbit's plane, in the sense of motion. */
    private DerivativeStructure fromNode(Motion motion, FieldVector3D<DerivativeStructure> direction) {
        OrbitPlanes.Axes axes = motion.axes(plane);
        FieldVector3D<DerivativeStructure> normal = motion.normal();
        FieldVector3D<DerivativeStructure> node =
                equatorial ? axes.x() : axes.z().crossProduct(normal);
        return angle(node.crossProduct(direction).dotProduct(normal), node.dotProduct(direction));
    }

    /** An angle that is undefined counts as zero. */
    static DerivativeStructure angle(DerivativeStructure sine, DerivativeStructure cosine) {
        return Math.hypot(sine.getValue(), cosine.getValue()) < 1e-40 ? sine.newInstance(0) : sine.atan2(cosine);
    }

    /** The angle's jump of a whole turn is put opposite the middle of its range. */
    static void addAngle(RowSet rows, String name, Bounds range, Function<Motion, DerivativeStructure> angle) {
        double half = (range.max() - range.min()) / 2;
        if (half < Math.PI - SAME) {
            double middle = range.min() + half;
            rows.add(name, half == 0 ? RowSet.ZERO : new Bounds(-half, half), m -> {
                DerivativeStructure offset = angle.apply(m).subtract(middle);
                return offset.subtract(MathUtils.TWO_PI * Math.rint(offset.getValue() / MathUtils.TWO_PI));
            });
        }
    }

    private static Bounds sum(Bounds first, Bounds second) {
        return new Bounds(first.min() + second.min(), first.max() + second.max());
    }

    /**
     * An angle's bounds, free if they span a turn. An open side ends where the angle is usually cut: at 180 deg for a
     * true anomaly or a longitude, and at 0 for the others, unless the given side is itself outside that turn.
     */
    Bounds range(OrbitElement element) {
        Bounds bounds = orbit.bounds(element);
        if (bounds.hasMin() != bounds.hasMax()) {
            double side = bounds.hasMin() ? bounds.min() : bounds.max();
            boolean signed = side < 0
                    || ((element == OrbitElement.TRUE_ANOMALY || element == OrbitElement.LONGITUDE)
                            && side < Math.PI - SAME);
            double start = signed ? -Math.PI : 0;
            bounds = bounds.hasMin()
                    ? new Bounds(side, Math.max(side, start + MathUtils.TWO_PI))
                    : new Bounds(Math.min(side, start), side);
        }
        return bounds.max() - bounds.min() < MathUtils.TWO_PI - 2 * SAME ? bounds : Bounds.FREE;
    }
}
