package org.stickney.benchmarks.convergence;

import java.util.List;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Toolkit;

/** A kind of mission, drawn from a seed. */
public enum Family {
    /** From state to state about the Sun in 0.3 to 5 revolutions, with 1.03 to 100 times the thrust needed. */
    RENDEZVOUS,
    /** From a parking orbit of Venus, the Earth or Mars to one of a neighbour, on chemical and electric thrust. */
    PLANETS,
    /** From a state to some elements of an orbit about a planet in 0.5 to 5 revolutions, on finite thrust. */
    ORBITS,
    /** By two impulses or as many as pay: between orbits, between states, and between planets. */
    IMPULSIVE;

    public Mission mission(Toolkit toolkit, long seed) {
        Missions missions = new Missions(
                toolkit, new Dice(4 * seed + List.of(values()).indexOf(this)), Mission.builder(this + " " + seed));
        return switch (this) {
            case RENDEZVOUS -> missions.rendezvous();
            case PLANETS -> missions.planets();
            case ORBITS -> missions.orbits();
            case IMPULSIVE -> missions.impulsive();
        };
    }
}
