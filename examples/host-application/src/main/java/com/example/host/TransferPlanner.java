package com.example.host;

import org.orekit.orbits.Orbit;
import org.stickney.api.ClassPath;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.OrekitStates;
import org.stickney.api.solution.Solution;

/** Plans transfers about the Earth for an Orekit application. One planner serves any number of threads. */
public final class TransferPlanner {
    private final Optimizer optimizer = ClassPath.preferred(Optimizer.class);
    private final Toolkit toolkit = Toolkit.fromClassPath();

    /** The cheapest two impulses, the first of them at the orbit's date, to a circle whose radius is in metres. */
    public Solution toCircle(Orbit orbit, double radius) {
        Mission mission = Mission.builder("To a circular orbit")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .step(OrekitStates.depart(orbit, Body.EARTH))
                .impulse()
                .coast()
                .impulse()
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, radius))
                .build();
        return optimizer.solve(mission, toolkit, SolveOptions.defaults());
    }
}
