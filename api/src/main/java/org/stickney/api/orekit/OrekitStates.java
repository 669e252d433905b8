package org.stickney.api.orekit;

import org.orekit.orbits.Orbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;

/** Steps at an Orekit state and its date. The frame must be inertial, with the named body at its origin. */
public final class OrekitStates {
    private OrekitStates() {}

    /** The mass is not part of the step: give it to the mission. */
    public static Step.Depart depart(SpacecraftState state, Body origin) {
        return new Step.Depart(
                place(state.getPVCoordinates(), new BodyFrame(origin, state.getFrame())), Timing.at(state.getDate()));
    }

    public static Step.Depart depart(Orbit orbit, Body origin) {
        return depart(new SpacecraftState(orbit), origin);
    }

    public static Step.Reach reach(SpacecraftState state, Body origin) {
        Step.Depart same = depart(state, origin);
        return new Step.Reach(same.place(), same.timing());
    }

    public static Step.Reach reach(Orbit orbit, Body origin) {
        return reach(new SpacecraftState(orbit), origin);
    }

    private static Place place(TimeStampedPVCoordinates state, BodyFrame about) {
        return Place.state(about.origin(), about.axes(state.getDate()).revert().applyTo(state));
    }
}
