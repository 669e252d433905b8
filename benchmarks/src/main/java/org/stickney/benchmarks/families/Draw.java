package org.stickney.benchmarks.families;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.conics.Conics;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.benchmarks.witness.Apsides;
import org.stickney.benchmarks.witness.Motion;

/** What every family draws a mission from. */
record Draw(Ephemeris ephemeris, Conics conics, Dice dice, String name, long seed) {
    /** The degrees by which an orbit clears its asymptote's declination, for the error of patched conics. */
    private static final double CLEARANCE = 2;

    Schedule schedule() {
        List<Schedule> schedules = List.of(Schedule.values());
        return schedules.get(Math.floorMod(seed, schedules.size()));
    }

    MissionBuilder mission(Objective objective) {
        return Mission.builder(name).objective(objective);
    }

    double mu(Body body) {
        return ephemeris.constants(body).mu();
    }

    double radius(Body body) {
        return ephemeris.constants(body).radius();
    }

    Motion aboutTheSun(Body planet) {
        return Motion.of(ephemeris, planet, Body.SUN);
    }

    Apsides altitudes(Body body, double low, double high) {
        return new Apsides(mu(body), radius(body) + low, radius(body) + high);
    }

    /** A low orbit, or an ellipse with a low periapsis. */
    Apsides parking(Body planet, boolean elliptic) {
        double low = dice.figure(200e3, 3000e3);
        return altitudes(planet, low, elliptic ? low + dice.figure(2e6, 6e7) : low);
    }

    /** An orbit of this size and shape, by its altitudes to the metre. */
    Place.OnOrbit orbit(Body body, Apsides apsides) {
        double low = Math.rint(apsides.periapsis() - radius(body));
        double high = Math.rint(apsides.apoapsis() - radius(body));
        return low == high
                ? Place.orbit(body).with(OrbitElement.ALTITUDE, low)
                : Place.orbit(body)
                        .with(OrbitElement.PERIAPSIS_ALTITUDE, low)
                        .with(OrbitElement.APOAPSIS_ALTITUDE, high);
    }

    /** The same, with a random inclination at which its plane can hold an asymptote. */
    Place.OnOrbit orbitHolding(Body body, Apsides apsides, Vector3D asymptote, double time) {
        double colatitude = Math.toDegrees(Vector3D.angle(asymptote, ephemeris.pole(body, Dates.ofTdbSeconds(time))));
        double least = Math.min(90, Math.ceil(Math.abs(90 - colatitude) + CLEARANCE));
        double min = Math.max(25, least);
        double max = Math.min(100, 180 - least);
        return orbit(body, apsides).with(OrbitElement.INCLINATION, dice.degrees(min, max));
    }
}
