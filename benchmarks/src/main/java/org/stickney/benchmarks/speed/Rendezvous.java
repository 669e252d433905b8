package org.stickney.benchmarks.speed;

import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.thruster.Expansion;
import org.stickney.benchmarks.Installed;

/** The figures of a mission that cruises from state to state about the Sun in a fixed time, for Orekit's use. */
record Rendezvous(
        double mu,
        PVCoordinates start,
        PVCoordinates end,
        double duration,
        double mass,
        double thrust,
        double exhaustVelocity) {
    static Rendezvous of(Mission mission) {
        Toolkit toolkit = Installed.TOOLKIT.forMission(mission);
        Step.Cruise cruise = (Step.Cruise) mission.timeline().get(1);
        Expansion thrust = new Expansion();
        Expansion massFlow = new Expansion();
        toolkit.thruster(mission, cruise.engine())
                .evaluate(0, state(mission, 0).getPosition().toArray(), thrust, massFlow);
        return new Rendezvous(
                toolkit.ephemeris().constants(Body.SUN).mu(),
                state(mission, 0),
                state(mission, 2),
                cruise.span().duration().max(),
                mission.mass().orElseThrow(),
                thrust.value(),
                thrust.value() / massFlow.value());
    }

    private static PVCoordinates state(Mission mission, int step) {
        Place.AtState place = (Place.AtState) ((Step.Target) mission.timeline().get(step)).place();
        return new PVCoordinates(place.position(), place.velocity().orElseThrow());
    }
}
