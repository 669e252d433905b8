package org.stickney.propagation;

import static org.stickney.api.dynamics.Acceleration.MOTION;
import static org.stickney.api.dynamics.Acceleration.VARIABLES;
import static org.stickney.api.dynamics.Flow.COSTATE;
import static org.stickney.api.dynamics.Flow.POSITION_COSTATE;
import static org.stickney.api.dynamics.Flow.VELOCITY;
import static org.stickney.api.dynamics.Flow.VELOCITY_COSTATE;

import org.stickney.api.dynamics.Acceleration;

/** What forces that depend on w = (v, m) add to the equations. Each method reads and adds from index {@code at}. */
final class MotionTerms {
    private MotionTerms() {}

    static void addRates(Acceleration g, double[] z, int at, double[] rates) {
        double[] gradient = g.motionGradient();
        for (int w = 0; w < MOTION; w++) {
            for (int i = 0; i < 3; i++) {
                rates[at + VELOCITY_COSTATE + w] -= gradient[MOTION * i + w] * z[at + VELOCITY_COSTATE + i];
            }
        }
    }

    static void addVariation(Acceleration g, double[] y, int at, double[] rates) {
        addRates(g, y, at, rates);
        double[] gradient = g.motionGradient();
        double[] curvature = g.motionCurvature();
        for (int w = 0; w < MOTION; w++) {
            double change = y[at + VELOCITY + w];
            for (int i = 0; i < 3; i++) {
                rates[at + VELOCITY + i] += gradient[MOTION * i + w] * change;
                rates[at + POSITION_COSTATE + i] -= curvature[VARIABLES * w + i] * change;
            }
            for (int j = 0; j < COSTATE; j++) {
                rates[at + VELOCITY_COSTATE + w] -= curvature[VARIABLES * w + j] * y[at + j];
            }
        }
    }

    static void addTimeDerivative(Acceleration g, double[] rates, int at) {
        for (int w = 0; w < MOTION; w++) {
            rates[at + VELOCITY_COSTATE + w] -= g.motionCurvature()[VARIABLES * w + VARIABLES - 1];
        }
    }
}
