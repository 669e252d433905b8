package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.conditions.OrbitPlanes;
import org.stickney.optimizer.conditions.SunSynchronism;

/** The states on the orbits that fit given elements. */
final class OrbitTerminal implements Terminal {
    private static final Bounds CIRCLE = Bounds.exactly(0);

    // Where each angle is drawn to, after the inclination.
    private static final int NODE = 1;
    private static final int ARGUMENT = 2;
    private static final int ANOMALY = 3;

    /** A slot that strays from its own conic by less than this angle in a quarter of a turn moves as a body does. */
    private static final double STATIONARY = 1e-3;

    private final Bodies bodies;
    private final Place.OnOrbit orbit;
    private final Body centre;
    private final double mu;
    private final Vector3D[] axes;
    /** The two measures from which size and shape are drawn. */
    private final List<Measure> shape = new ArrayList<>();

    private final double size;

    /** The periapsis and the C3 at the corners of the sizes and shapes that are drawn. */
    private final List<Parking> corners = new ArrayList<>();

    private final Bounds c3;
    private final int coordinates;

    private final Optional<SunSynchronism> sunSynchronism;
    private final Ephemeris ephemeris;

    private enum Kind {
        PERIAPSIS,
        APOAPSIS,
        C3,
        ECCENTRICITY
    }

    private record Measure(Kind kind, Bounds bounds) {}

    /** A size that is left free is sought around {@code otherSize}. */
    OrbitTerminal(Problem problem, Place.OnOrbit orbit, Body centre, double otherSize, double time) {
        this.orbit = orbit;
        this.centre = centre;
        bodies = problem.bodies();
        mu = bodies.mu(orbit.around());
        ephemeris = problem.toolkit().ephemeris();
        sunSynchronism = orbit.traits().contains(Place.Trait.SUN_SYNCHRONOUS)
                ? Optional.of(new SunSynchronism(orbit.around(), problem.mission(), ephemeris))
                : Optional.empty();
        boolean oriented = sunSynchronism.isPresent()
                || orbit.elements().keySet().stream().anyMatch(key -> key.compareTo(OrbitElement.C3) > 0);
        axes = OrbitPlanes.axes(oriented ? orbit : orbit.in(Place.Plane.ICRF), ephemeris, time);
        Map<Kind, Bounds> given = measures(bodies.constants(orbit.around()).radius());
        given.forEach((kind, bounds) -> shape.add(new Measure(kind, bounds)));
        shape.sort(Comparator.comparing(measure -> !measure.bounds().isFixed()));
        for (Kind kind : List.of(Kind.PERIAPSIS, Kind.ECCENTRICITY)) {
            if (!given.containsKey(kind)) {
                shape.add(new Measure(kind, Bounds.FREE));
            }
        }
        shape.subList(2, shape.size()).clear();
        shape.sort(Comparator.comparing(Measure::kind));
        size = typicalSize(given, otherSize);
        for (int corner = 0; corner < 4; corner++) {
            double[] conic = drawShape(new Draw(new double[] {Math.PI * (corner % 2), corner < 2 ? 0 : Math.PI}, 0));
            if (conic[0] > 0 && conic[1] >= 0) {
                Parking parking = new Parking(conic[0], mu * (conic[1] - 1) / conic[0], 0);
                if (!corners.contains(parking)) {
                    corners.add(parking);
                }
            }
        }
        DoubleSummaryStatistics energies =
                corners.stream().mapToDouble(Parking::c3).summaryStatistics();
        boolean bounded = given.entrySet().stream()
                .anyMatch(measure ->
                        measure.getKey() != Kind.PERIAPSIS && measure.getValue().hasMax());
        c3 = corners.isEmpty()
                ? Bounds.FREE
                : new Bounds(energies.getMin(), bounded ? energies.getMax() : Double.POSITIVE_INFINITY);
        Draw counted = new Draw(new double[MOST_COORDINATES], 0);
        drawAngles(counted, drawShape(counted), time);
        coordinates = counted.position();
    }

    private Map<Kind, Bounds> measures(double surface) {
        Map<Kind, Bounds> given = new EnumMap<>(Kind.class);
        orbit.elements().forEach((element, bounds) -> {
            Bounds raised = new Bounds(bounds.min() + surface, bounds.max() + surface);
            switch (element) {
                case ALTITUDE, RADIUS -> {
                    given.put(Kind.PERIAPSIS, element == OrbitElement.RADIUS ? bounds : raised);
                    given.put(Kind.ECCENTRICITY, CIRCLE);
                }
                case PERIAPSIS_ALTITUDE -> given.putIfAbsent(Kind.PERIAPSIS, raised);
                case PERIAPSIS_RADIUS -> given.putIfAbsent(Kind.PERIAPSIS, bounds);
                case APOAPSIS_ALTITUDE -> given.put(Kind.APOAPSIS, raised);
                case APOAPSIS_RADIUS -> given.put(Kind.APOAPSIS, bounds);
                case SEMI_MAJOR_AXIS ->
                    given.put(
                            Kind.C3,
                            bounds.max() < 0
                                    ? new Bounds(-mu / bounds.min(), -mu / bounds.max())
                                    : new Bounds(-mu / Math.max(0, bounds.min()), -mu / bounds.max()));
                case C3 -> given.put(Kind.C3, bounds);
                case ECCENTRICITY -> given.putIfAbsent(Kind.ECCENTRICITY, bounds);
                default -> {}
            }
        });
        return given;
    }

    private double typicalSize(Map<Kind, Bounds> given, double otherSize) {
        Bounds energies = given.getOrDefault(Kind.C3, Bounds.FREE);
        double periapsis = given.getOrDefault(Kind.PERIAPSIS, Bounds.FREE).clamp(otherSize);
        double apoapsis = given.getOrDefault(Kind.APOAPSIS, Bounds.FREE).clamp(periapsis);
        double wanted = energies.clamp(-2 * mu / (Math.min(periapsis, apoapsis) + apoapsis));
        return wanted < 0 ? -mu / wanted : periapsis;
    }

    @Override
    public double size() {
        return size;
    }

    @Override
    public int coordinates() {
        return coordinates;
    }

    @Override
    public Bounds c3() {
        return c3;
    }

    @Override
    public boolean anyPhase() {
        return orbit.bounds(OrbitElement.TRUE_ANOMALY).isFree()
                && orbit.bounds(OrbitElement.LONGITUDE).isFree();
    }

    /** The periapsis and the eccentricity; NaN or negative if the two measures fit no conic. */
    private double[] drawShape(Draw draw) {
        double first = value(draw, shape.get(0));
        double second = value(draw, shape.get(1));
        Kind other = shape.get(1).kind();
        double periapsis = switch (shape.get(0).kind()) {
            case PERIAPSIS -> first;
            case APOAPSIS -> other == Kind.C3 ? -2 * mu / second - first : first * (1 - second) / (1 + second);
            default -> mu * (second - 1) / first;
        };
        double eccentricity = switch (other) {
            case APOAPSIS -> (second - periapsis) / (second + periapsis);
            case C3 -> 1 + second * periapsis / mu;
            default -> second;
        };
        return new double[] {periapsis, Math.abs(eccentricity) < 1e-9 ? 0 : eccentricity};
    }

    private double value(Draw draw, Measure measure) {
        Bounds bounds = measure.bounds();
        double lowest = Math.max(bodies.floor(orbit.around()), size / 20);
        return switch (measure.kind()) {
            case PERIAPSIS, APOAPSIS -> draw.logBetween(bounds.clamp(Math.min(lowest, size)), bounds.clamp(4 * size));
            case C3 ->
                upwards(
                        draw,
                        bounds.clamp(-2 * mu / size),
                        bounds.max(),
                        Math.max(0, -bounds.clamp(-2 * mu / size)) + mu / size);
            case ECCENTRICITY -> upwards(draw, bounds.clamp(0), bounds.max(), 1.5);
        };
    }

    /** From a least value up. With no greatest, most are within a scale of it, and the rest reach 30 times as far. */
    private static double upwards(Draw draw, double min, double max, double scale) {
        if (Double.isFinite(max)) {
            return draw.between(min, max);
        }
        double share = Math.pow(draw.between(0, 1), 2);
        return min + scale * share / (1 - 0.97 * share);
    }

    /** Those that go with a periapsis and an eccentricity. */
    private Bounds inclinations(double periapsis, double eccentricity) {
        Bounds bounds = orbit.bounds(OrbitElement.INCLINATION);
        if (sunSynchronism.isPresent()) {
            double e = Math.min(eccentricity, 0.99);
            double cosine = sunSynchronism.get().cosine(periapsis / (1 - e), e);
            return Bounds.exactly(bounds.clamp(Math.abs(cosine) <= 1 ? Math.acos(cosine) : cosine > 0 ? 0 : Math.PI));
        }
        return new Bounds(bounds.clamp(0), bounds.clamp(Math.PI));
    }

    /** The inclination, the node, the argument of periapsis and the true anomaly. */
    private double[] drawAngles(Draw draw, double[] conic, double time) {
        Bounds inclinations = inclinations(conic[0], conic[1]);
        boolean equatorial = inclinations.isFixed() && Math.sin(inclinations.min()) < 1e-9;
        boolean circular = shape.get(1).kind() == Kind.ECCENTRICITY
                && shape.get(1).bounds().max() == 0;
        Bounds[] ranges = {
            inclinations,
            unlessMoot(OrbitElement.NODE, equatorial),
            unlessMoot(OrbitElement.ARGUMENT_OF_PERIAPSIS, circular),
            orbit.bounds(OrbitElement.TRUE_ANOMALY)
        };
        Bounds longitude = orbit.bounds(OrbitElement.LONGITUDE);
        int replaced = longitude.isFree()
                ? -1
                : !ranges[NODE].isFixed() ? NODE : ranges[ANOMALY].isFixed() ? ARGUMENT : ANOMALY;
        double[] angles = {draw.between(inclinations.min(), inclinations.max()), 0, 0, 0};
        for (int i = NODE; i <= ANOMALY; i++) {
            angles[i] = i == replaced ? 0 : draw.angle(ranges[i]);
        }
        if (replaced >= 0) {
            // In the equator, the spacecraft is atan(cos i tan u) past the node at an argument of latitude u.
            double wanted = draw.angle(longitude)
                    + ephemeris.primeMeridian(orbit.around(), Dates.ofTdbSeconds(time))
                    - angles[NODE];
            double latitude = angles[ARGUMENT] + angles[ANOMALY];
            double cosine = Math.cos(angles[0]);
            angles[replaced] = replaced == NODE
                    ? wanted - Math.atan2(cosine * Math.sin(latitude), Math.cos(latitude))
                    : Math.atan2(Math.sin(wanted) / cosine, Math.cos(wanted)) - latitude;
        }
        return angles;
    }

    /** As a point, if it is one that turns with its body: a slot on a stationary orbit. */
    Terminal orSlot(TwoBody field, double time) {
        if (coordinates > 0 || orbit.bounds(OrbitElement.LONGITUDE).isFree()) {
            return this;
        }
        Motion slot = when -> draw(new Draw(new double[0], 0), when).state();
        Rv now = slot.at(time);
        double period = field.period(size);
        boolean stationary = Vector3D.angle(
                        field.coast(now, period / 4).r(),
                        slot.at(time + period / 4).r())
                < STATIONARY;
        return new PointTerminal(field, slot, false, stationary, now);
    }

    @Override
    public Pick draw(Draw draw, double time) {
        double[] conic = drawShape(draw);
        double e = conic[1];
        double[] angles = drawAngles(draw, conic, time);
        double inclination = angles[0];
        double node = angles[NODE];
        double argument = angles[ARGUMENT];
        double anomaly = angles[ANOMALY];
        double semiLatus = conic[0] * (1 + e);
        double distance = semiLatus / (1 + e * Math.cos(anomaly));
        if (!(e >= 0 && conic[0] > 0 && distance > 0)) {
            throw new PropagationException("no conic has these elements");
        }
        Vector3D line = Vectors3.sum(Math.cos(node), axes[0], Math.sin(node), axes[1]);
        Vector3D across =
                Vectors3.sum(Math.cos(inclination), Vectors3.cross(axes[2], line), Math.sin(inclination), axes[2]);
        double latitude = argument + anomaly;
        Vector3D up = Vectors3.sum(Math.cos(latitude), line, Math.sin(latitude), across);
        Vector3D ahead = Vectors3.sum(-Math.sin(latitude), line, Math.cos(latitude), across);
        double speed = Math.sqrt(mu / semiLatus);
        Rv state = new Rv(
                up.scalarMultiply(distance),
                Vectors3.sum(speed * e * Math.sin(anomaly), up, speed * semiLatus / distance, ahead));
        return Pick.of(state.plus(bodies.state(orbit.around(), centre, time)));
    }

    private Bounds unlessMoot(OrbitElement element, boolean moot) {
        return moot && orbit.bounds(element).isFree() ? Bounds.exactly(0) : orbit.bounds(element);
    }

    @Override
    public Parking parking(Vector3D excess, double time, int sense) {
        Parking low = corners.isEmpty() ? new Parking(size, -mu / size, 0) : corners.get(0);
        Bounds inclinations = inclinations(low.periapsis(), 1 + low.c3() * low.periapsis() / mu);
        double steepest = inclinations.clamp(Math.PI / 2);
        double turn = Math.max(0, Vectors3.elevation(excess, axes[2]) - Math.min(steepest, Math.PI - steepest));
        Bounds node = orbit.bounds(OrbitElement.NODE);
        if (node.isFixed() && inclinations.isFixed()) {
            Vector3D line = new Vector3D(Math.cos(node.min()), axes[0], Math.sin(node.min()), axes[1]);
            turn = Vectors3.elevation(
                    excess, new Vector3D(Math.cos(steepest), axes[2], Math.sin(steepest), line.crossProduct(axes[2])));
        }
        double wanted = excess.getNormSq();
        List<Parking> orbits = new ArrayList<>(corners.size());
        for (Parking corner : corners) {
            boolean fits = c3.clamp(wanted) == wanted;
            orbits.add(new Parking(corner.periapsis(), fits ? wanted : corner.c3(), turn));
        }
        return orbits.size() == 1 ? orbits.get(0) : Parking.cheapest(orbits, mu, Math.sqrt(wanted));
    }
}
