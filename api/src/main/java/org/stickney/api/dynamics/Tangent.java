package org.stickney.api.dynamics;

import org.stickney.api.ephemeris.Track;

/** Along or against the velocity about a body. */
final class Tangent extends Pointing {
    private static final int TIME = Acceleration.VARIABLES - 1;

    private final Track centre;
    private final double[] motion = new double[9];

    Tangent(Track centre) {
        this.centre = centre;
    }

    @Override
    void evaluate(double t, double[] z) {
        centre.evaluate(t, 2, motion);
        double squared = 0;
        double lean = 0;
        for (int i = 0; i < 3; i++) {
            direction[i] = z[Flow.VELOCITY + i] + motion[3 + i];
            squared += direction[i] * direction[i];
            lean += direction[i] * z[Flow.VELOCITY_COSTATE + i];
        }
        if (squared == 0) {
            throw new PropagationException("tangential thrust has no direction at rest");
        }
        double inverse = (lean < 0 ? -1 : 1) / Math.sqrt(squared);
        double leverage = lean * inverse;
        for (int i = 0; i < 3; i++) {
            direction[i] *= inverse;
        }
        for (int i = 0; i < 3; i++) {
            slope[TIME][i] = 0;
            curvature[i][TIME] = 0;
            for (int j = 0; j < 3; j++) {
                double unit = i == j ? 1 : 0;
                double along = direction[i] * direction[j];
                double crossed =
                        z[Flow.VELOCITY_COSTATE + i] * direction[j] + direction[i] * z[Flow.VELOCITY_COSTATE + j];
                slope[Flow.VELOCITY + j][i] = (unit - along) * inverse;
                curvature[i][Flow.VELOCITY + j] = (leverage * (3 * along - unit) - crossed) / squared;
                slope[TIME][i] += slope[Flow.VELOCITY + j][i] * motion[6 + j];
                curvature[i][TIME] += curvature[i][Flow.VELOCITY + j] * motion[6 + j];
            }
        }
    }
}
