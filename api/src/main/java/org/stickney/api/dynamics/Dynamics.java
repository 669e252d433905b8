package org.stickney.api.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.solution.Steering;

/** What acts on the spacecraft along an arc. Without thrust the arc is a coast. */
public record Dynamics(List<Force> forces, Optional<Thrust> thrust) {
    public Dynamics {
        forces = List.copyOf(forces);
    }

    /**
     * The same with the thrust along or against the velocity about a body, whichever the velocity costate leans to. The
     * Hamiltonian then has p_v.u for |p_v|, with u the direction of the thrust. A coast stays as it is.
     *
     * @param centre the motion of the arc's centre about that body
     */
    public Dynamics tangential(Track centre) {
        return pointed(new Tangent(centre));
    }

    /** The same with the thrust pointed by a law over an arc, whose start is in seconds of TDB from J2000. */
    public Dynamics steered(Steering law, double start, double duration) {
        return pointed(new Course(law, start, duration));
    }

    /** The push becomes one more force, and the engine is left to spend the mass, so any propagator flies it. */
    private Dynamics pointed(Pointing pointing) {
        if (thrust.isEmpty()) {
            return this;
        }
        Thrust engine = thrust.get();
        List<Force> all = new ArrayList<>(forces);
        all.add(new PointedThrust(engine, pointing));
        return new Dynamics(
                all,
                Optional.of(new Thrust(
                        new PointedThrust.Drain(engine.thruster()), engine.throttle(), engine.centreFromSun())));
    }
}
