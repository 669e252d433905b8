package org.stickney.api.orekit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.CelestialBody;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.ephemeris.TrackSum;
import org.stickney.api.time.Dates;

/**
 * The motion and the masses of an application's own celestial bodies. What Orekit does not know comes from another
 * ephemeris: radii, poles, and the motion of each further body about its primary.
 */
public final class OrekitEphemeris implements Ephemeris {
    private static final Map<Body, Function<CelestialBodies, CelestialBody>> KNOWN = Map.ofEntries(
            Map.entry(Body.SOLAR_SYSTEM_BARYCENTRE, CelestialBodies::getSolarSystemBarycenter),
            Map.entry(Body.SUN, CelestialBodies::getSun),
            Map.entry(Body.MERCURY, CelestialBodies::getMercury),
            Map.entry(Body.VENUS, CelestialBodies::getVenus),
            Map.entry(Body.EARTH_MOON_BARYCENTRE, CelestialBodies::getEarthMoonBarycenter),
            Map.entry(Body.EARTH, CelestialBodies::getEarth),
            Map.entry(Body.MOON, CelestialBodies::getMoon),
            Map.entry(Body.MARS, CelestialBodies::getMars),
            Map.entry(Body.JUPITER, CelestialBodies::getJupiter),
            Map.entry(Body.SATURN, CelestialBodies::getSaturn),
            Map.entry(Body.URANUS, CelestialBodies::getUranus),
            Map.entry(Body.NEPTUNE, CelestialBodies::getNeptune),
            Map.entry(Body.PLUTO, CelestialBodies::getPluto));

    /** Half the span over which the jerk is taken from accelerations. */
    private static final double LAG = 60;

    private final CelestialBodies own;
    private final Ephemeris others;
    private final double first;
    private final double last;

    /** Orekit does not tell which dates its bodies cover, so the application names a span that they do. */
    public OrekitEphemeris(CelestialBodies own, AbsoluteDate start, AbsoluteDate end, Ephemeris others) {
        if (!start.isBefore(end)) {
            throw new InputException("the span of an ephemeris must end after it starts");
        }
        first = Dates.tdbSeconds(start);
        last = Dates.tdbSeconds(end);
        this.own = own;
        this.others = others;
    }

    @Override
    public String id() {
        return "orekit+" + others.id();
    }

    @Override
    public List<Body> bodies() {
        return others.bodies();
    }

    @Override
    public BodyConstants constants(Body body) {
        BodyConstants known = others.constants(body);
        Body host = planetAt(body).orElse(body);
        if (!KNOWN.containsKey(host) || known.mu() == 0) {
            return known;
        }
        // Orekit's Jupiter and the planets beyond are their systems, of which the planet itself has a share.
        int id = host.naifId().orElse(0);
        Body system = id > 500 ? Body.ofNaifId(id / 100) : host;
        double share = bodies().contains(system)
                ? known.mu() / others.constants(system).mu()
                : 1;
        return new BodyConstants(celestial(host).getGM() * share, known.radius(), known.primary());
    }

    @Override
    public OptionalInt naifId(Body body) {
        return others.naifId(body);
    }

    @Override
    public Vector3D pole(Body body, AbsoluteDate date) {
        return others.pole(body, date);
    }

    @Override
    public double primeMeridian(Body body, AbsoluteDate date) {
        return others.primeMeridian(body, date);
    }

    @Override
    public Track track(Body target, Body centre) {
        Body targetHost = host(target);
        Body centreHost = host(centre);
        if (targetHost.equals(centreHost)) {
            return others.track(target, centre);
        }
        List<Track> parts = new ArrayList<>(List.of(new Between(celestial(targetHost), celestial(centreHost))));
        if (!target.equals(targetHost)) {
            parts.add(others.track(target, targetHost));
        }
        if (!centre.equals(centreHost)) {
            parts.add(others.track(centreHost, centre));
        }
        return TrackSum.of(
                parts.stream().map(part -> new TrackSum.Term(part, 1)).toList());
    }

    /** The body itself if Orekit knows it, or else the nearest that it orbits. */
    private Body host(Body body) {
        Body primary = planetAt(body).or(others.constants(body)::primary).orElse(Body.SUN);
        return KNOWN.containsKey(body) ? body : host(primary);
    }

    /** The planet by whose name Orekit knows a barycentre. */
    private static Optional<Body> planetAt(Body barycentre) {
        int id = barycentre.naifId().orElse(0);
        return id >= 1 && id <= 9 && !KNOWN.containsKey(barycentre)
                ? Optional.of(Body.ofNaifId(100 * id + 99))
                : Optional.empty();
    }

    private CelestialBody celestial(Body body) {
        try {
            return Objects.requireNonNull(KNOWN.get(body)).apply(own);
        } catch (OrekitException e) {
            throw new InputException("the application's bodies lack " + body + ": " + e.getMessage(), e);
        }
    }

    /** Orekit's bodies are not all thread-safe, so calls take turns. */
    private final class Between implements Track {
        private final CelestialBody target;
        private final CelestialBody centre;

        Between(CelestialBody target, CelestialBody centre) {
            this.target = target;
            this.centre = centre;
        }

        @Override
        public void evaluate(double tdbSeconds, int order, double[] out) {
            if (!(tdbSeconds >= first && tdbSeconds <= last)) {
                throw new CoverageException(
                        "the application's ephemeris", Body.of(target.getName()), tdbSeconds, first, last);
            }
            PVCoordinates state = at(tdbSeconds);
            double early = Math.max(first, tdbSeconds - LAG);
            double late = Math.min(last, tdbSeconds + LAG);
            Vector3D jerk = order < MAX_ORDER
                    ? Vector3D.ZERO
                    : at(late).getAcceleration()
                            .subtract(at(early).getAcceleration())
                            .scalarMultiply(1 / (late - early));
            Vector3D[] motion = {state.getPosition(), state.getVelocity(), state.getAcceleration(), jerk};
            for (int k = 0; k <= order; k++) {
                System.arraycopy(motion[k].toArray(), 0, out, 3 * k, 3);
            }
        }

        private PVCoordinates at(double tdbSeconds) {
            AbsoluteDate date = Dates.ofTdbSeconds(tdbSeconds);
            try {
                synchronized (own) {
                    return new PVCoordinates(
                            centre.getPVCoordinates(date, Frame.getRoot()),
                            target.getPVCoordinates(date, Frame.getRoot()));
                }
            } catch (OrekitException e) {
                throw new CoverageException("the application's bodies do not cover " + target.getName() + " about "
                        + centre.getName() + " at " + CoverageException.text(tdbSeconds) + ": " + e.getMessage());
            }
        }

        @Override
        public double start() {
            return first;
        }

        @Override
        public double end() {
            return last;
        }
    }
}
