package org.stickney.optimizer.ocp;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;

/**
 * One state at each time: a body's, or one that is given.
 *
 * @param freePhase whether it is a moon that goes round so often that any phase can be had near any date
 * @param typical a state from which its size and its energy are taken
 */
record PointTerminal(TwoBody field, Motion motion, boolean freePhase, boolean anyPhase, Rv typical)
        implements Terminal {
    /** A moon at the end of a longer transfer. Its phase is free if the dates leave room for a whole revolution. */
    PointTerminal inWindow(double width) {
        boolean roomy = width >= field.period(size());
        return new PointTerminal(field, motion, roomy, roomy, typical);
    }

    @Override
    public int coordinates() {
        return freePhase ? 1 : 0;
    }

    @Override
    public Pick draw(Draw draw, double time) {
        if (!freePhase) {
            return Pick.of(motion.at(time));
        }
        double turns = draw.angle(Bounds.FREE) / (2 * Math.PI);
        double lead = field.period(size()) * (turns - Math.rint(turns));
        return new Pick(motion.at(time + lead), OptionalDouble.of(lead));
    }

    @Override
    public double size() {
        double distance = typical.r().getNorm();
        double c3 = typical.c3(field.mu());
        return c3 < 0 ? Math.min(-field.mu() / c3, 4 * distance) : distance;
    }

    @Override
    public Bounds c3() {
        return Bounds.exactly(typical.c3(field.mu()));
    }

    @Override
    public Parking parking(Vector3D excess, double time, int sense) {
        Rv state = motion.at(time).inSense(sense);
        double c3 = state.c3(field.mu());
        double turn =
                c3 > 0 ? Vectors3.angle(excess, field.asymptote(state)) : Vectors3.elevation(excess, state.momentum());
        return new Parking(state.r().getNorm(), c3, turn);
    }
}
