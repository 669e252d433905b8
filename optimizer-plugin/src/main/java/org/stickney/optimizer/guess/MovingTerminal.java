package org.stickney.optimizer.guess;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.ocp.Rv;

/**
 * One state at each time: a body's, or one that is given.
 *
 * @param fast whether it is a moon that goes round so often that any phase can be had near any date
 * @param typical a time at which its size is taken
 */
record MovingTerminal(Field field, Motion motion, boolean fast, boolean slides, double typical) implements Terminal {
    /** A moon at the end of a longer transfer, which is fast if the dates leave room for a whole revolution. */
    MovingTerminal inWindow(double width) {
        boolean roomy = width >= field.period(size());
        return new MovingTerminal(field, motion, roomy, roomy, typical);
    }

    @Override
    public Pick draw(Draw draw, double time) {
        if (!fast) {
            return Pick.of(motion.at(time));
        }
        double turns = draw.angle(Bounds.FREE) / (2 * Math.PI);
        double lead = field.period(size()) * (turns - Math.rint(turns));
        return new Pick(motion.at(time + lead), OptionalDouble.of(lead));
    }

    @Override
    public double size() {
        Rv state = motion.at(typical);
        double distance = state.r().getNorm();
        double c3 = state.c3(field.mu());
        return c3 < 0 ? Math.min(-field.mu() / c3, 4 * distance) : distance;
    }

    @Override
    public double escapeCost(Vector3D excess, double time) {
        Rv state = motion.at(time);
        double turn = Math.abs(Math.PI / 2 - Vector3D.angle(excess, state.momentum()));
        return Terminal.escapeCost(field, state.r().getNorm(), state.c3(field.mu()), excess.getNorm(), turn);
    }
}
