package org.stickney.api.orekit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Event;

/**
 * The spacecraft at an instant, in ICRF axes.
 *
 * @param motion about {@code centre}
 * @param massFlow positive under thrust
 */
record Sample(
        Body centre,
        PVCoordinates motion,
        double mass,
        Vector3D positionCostate,
        Vector3D primer,
        double massCostate,
        Vector3D thrust,
        double massFlow) {
    /** Where no arc is flown. */
    static Sample idle(Body centre, PVCoordinates motion, double mass) {
        return new Sample(centre, motion, mass, Vector3D.ZERO, Vector3D.ZERO, 0, Vector3D.ZERO, 0);
    }

    /** With the state that an event leaves. */
    Sample after(Event event, Ephemeris ephemeris) {
        Vector3D acceleration = motion.getAcceleration();
        if (!centre.equals(event.centre())) {
            acceleration = acceleration.add(
                    ephemeris.state(centre, event.centre(), event.date()).getAcceleration());
        }
        PVCoordinates left = new PVCoordinates(event.position(), event.velocity(), acceleration);
        return new Sample(event.centre(), left, event.mass(), positionCostate, primer, massCostate, thrust, massFlow);
    }

    /** It has an orbit, unless the origin has no mass or the spacecraft is at the origin. */
    SpacecraftState toState(AbsoluteDate date, BodyFrame about, Mission mission, Ephemeris ephemeris) {
        PVCoordinates relative = centre.equals(about.origin())
                ? motion
                : new PVCoordinates(1, motion, 1, ephemeris.state(centre, about.origin(), date));
        TimeStampedPVCoordinates turned = about.axes(date).applyTo(new TimeStampedPVCoordinates(date, relative));
        double mu = mission.constants(about.origin(), ephemeris).mu();
        SpacecraftState state = mu > 0 && turned.getPosition().getNorm() > 0
                ? new SpacecraftState(new CartesianOrbit(turned, about.frame(), mu))
                : new SpacecraftState(new AbsolutePVCoordinates(about.frame(), turned));
        return state.withMass(mass);
    }
}
