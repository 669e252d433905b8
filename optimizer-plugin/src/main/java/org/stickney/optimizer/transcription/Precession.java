package org.stickney.optimizer.transcription;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;

/**
 * An initial guess for a spiral, with the turning that J2 gives its node and its periapsis. The search draws spirals about
 * a point mass, and a solver would take many steps to turn one through the whole angle.
 */
final class Precession {
    private static final int SAMPLES = 40;

    private final DoubleFunction<State> guess;
    private final Vector3D pole;

    /** The angles turned up to each sample. */
    private final double[] node = new double[SAMPLES + 1];

    private final double[] apsis = new double[SAMPLES + 1];

    /** The fastest of the rates, 3/2 n J2 (R / p)^2, over the whole spiral. */
    private double angle;

    /**
     * @param guess the state at each share of the duration
     * @param oblateness J2 R^2, about the frame's pole
     */
    Precession(DoubleFunction<State> guess, double duration, Equinoctial frame, double oblateness) {
        this.guess = guess;
        pole = frame.toPlane().applyInverseTo(Vector3D.PLUS_K);
        for (int i = 0; i < SAMPLES && oblateness != 0; i++) {
            Rv rv = guess.apply((i + 0.5) / SAMPLES).rv();
            double semiLatus = rv.momentum().getNormSq() / frame.mu();
            double motion = Math.pow(Math.max(0, -rv.c3(frame.mu())), 1.5) / frame.mu();
            double turn = 1.5 * motion * oblateness / (semiLatus * semiLatus) * duration / SAMPLES;
            double cosine = rv.momentum().normalize().dotProduct(pole);
            // The secular rates of first order (Vallado, Fundamentals of Astrodynamics, section 9.6).
            node[i + 1] = node[i] - turn * cosine;
            apsis[i + 1] = apsis[i] + turn * (2.5 * cosine * cosine - 0.5);
            angle += Math.abs(turn);
        }
    }

    double angle() {
        return angle;
    }

    /** The guess as it would turn. If its end must stay where it is, it makes the nearest number of whole turns. */
    DoubleFunction<State> applied(boolean endStays) {
        double drawn = nodeAngle(guess.apply(1)) - nodeAngle(guess.apply(0));
        double nodeShare = endStays ? whole(node[SAMPLES], MathUtils.normalizeAngle(drawn, 0)) : 1;
        double apsisShare = endStays ? whole(apsis[SAMPLES], 0) : 1;
        return share -> {
            State state = guess.apply(share);
            Rv rv = state.rv();
            Rotation turn = new Rotation(pole, nodeShare * at(node, share), RotationConvention.VECTOR_OPERATOR)
                    .applyTo(new Rotation(
                            rv.momentum(), apsisShare * at(apsis, share), RotationConvention.VECTOR_OPERATOR));
            return state.with(state.centre(), new Rv(turn.applyTo(rv.r()), turn.applyTo(rv.v())));
        };
    }

    /** The factor that makes whole turns of an angle, of which some has been drawn already. */
    private static double whole(double total, double drawn) {
        return total == 0 ? 0 : 2 * Math.PI * Math.rint((total - drawn) / (2 * Math.PI)) / total;
    }

    private double nodeAngle(State state) {
        Vector3D momentum = state.rv().momentum();
        return Math.atan2(
                momentum.dotProduct(pole.crossProduct(pole.orthogonal())), momentum.dotProduct(pole.orthogonal()));
    }

    private static double at(double[] angles, double share) {
        int k = Math.min(SAMPLES - 1, (int) (share * SAMPLES));
        return angles[k] + (share * SAMPLES - k) * (angles[k + 1] - angles[k]);
    }
}
