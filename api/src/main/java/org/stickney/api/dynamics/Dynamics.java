package org.stickney.api.dynamics;

import java.util.List;
import java.util.Optional;

/** What acts on the spacecraft along an arc. Without thrust the arc is a coast. */
public record Dynamics(List<Force> forces, Optional<Thrust> thrust) {
    public Dynamics {
        forces = List.copyOf(forces);
    }
}
