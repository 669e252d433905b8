package org.stickney.optimizer.transcription;

import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * A stretch of a phase that winds many times round one centre, as a range of the angle swept since the phase began.
 *
 * @param inwards whether it ends the phase, or else has no end of its own to stretch at but its start
 */
record SpiralArc(Body centre, double from, double to, boolean inwards) {
    private static final double TURN = 2 * Math.PI;

    /** The turns that make a spiral of an escape or a capture. */
    private static final int FEW_TURNS = 3;

    /** Only these turns stretch with the angle swept, so that the other nodes need not move. */
    private static final int ELASTIC_TURNS = 2;

    /**
     * The spiral in a run of a phase about one centre, if it has one. The turn next to a change of centre, or to an
     * open orbit, is no part of it, since there the path is not an orbit.
     *
     * @param lesser whether the centre is one that the path may leave
     */
    static Optional<SpiralArc> within(
            Body centre, boolean lesser, double from, double to, boolean opens, boolean closes) {
        boolean passing = lesser && !(opens && closes);
        return to - from > TURN * (passing ? FEW_TURNS + (opens || closes ? 0 : 1) : Trajectory.MANY_TURNS)
                ? Optional.of(
                        new SpiralArc(centre, opens ? from : from + TURN, closes ? to : to - TURN, closes || !opens))
                : Optional.empty();
    }

    double turns() {
        return (to - from) / TURN;
    }

    boolean holds(double angle) {
        return angle >= from && angle <= to;
    }

    /** The share of any change of the whole angle that falls between two angles. */
    double give(double early, double late) {
        double span = ELASTIC_TURNS * TURN;
        double start = inwards ? to - span : from;
        return Math.max(0, Math.min(late, start + span) - Math.max(early, start)) / span;
    }
}
