package org.stickney.optimizer.ladder;

import java.util.List;
import org.stickney.optimizer.ocp.Trajectory;

/** The top of the ladder, which differs between the optimizers. */
interface Finish {

    /**
     * Carries solutions with explicit arcs and real moons to a certificate, and says whether one passed.
     *
     * @param left the direct solutions that were too far behind to be carried up
     */
    boolean from(List<Attempt> contenders, List<Attempt> left);

    /** The same straight from the extremal of a mission that is the same, or nearly. */
    default boolean fromNeighbour(Trajectory guess) {
        return false;
    }
}
