package org.stickney.optimizer.ladder;

import org.stickney.optimizer.model.Trajectory;

/** A rung above the sketches. It turns the solution of the rung below into its own. */
interface Stage {
    String name();

    Log.Height height();

    boolean applies(Trajectory below);

    Attempt climb(Trajectory below);
}
