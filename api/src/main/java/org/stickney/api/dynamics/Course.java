package org.stickney.api.dynamics;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.stickney.api.solution.Steering;

/** Two angles that are linear in time. */
final class Course extends Pointing {
    private final Steering law;
    private final double start;
    private final double azimuthRate;
    private final double elevationRate;
    private final double[][] axes;

    Course(Steering law, double start, double duration) {
        this.law = law;
        this.start = start;
        azimuthRate = duration == 0 ? 0 : (law.end().azimuth() - law.start().azimuth()) / duration;
        elevationRate = duration == 0 ? 0 : (law.end().elevation() - law.start().elevation()) / duration;
        axes = new double[][] {
            law.xAxis().toArray(),
            law.zAxis().crossProduct(law.xAxis()).toArray(),
            law.zAxis().toArray()
        };
    }

    @Override
    void evaluate(double t, double[] z) {
        SinCos azimuth = FastMath.sinCos(law.start().azimuth() + azimuthRate * (t - start));
        SinCos elevation = FastMath.sinCos(law.start().elevation() + elevationRate * (t - start));
        for (int i = 0; i < 3; i++) {
            double level = azimuth.cos() * axes[0][i] + azimuth.sin() * axes[1][i];
            double east = azimuth.cos() * axes[1][i] - azimuth.sin() * axes[0][i];
            double north = elevation.cos() * axes[2][i] - elevation.sin() * level;
            direction[i] = elevation.cos() * level + elevation.sin() * axes[2][i];
            slope[Acceleration.VARIABLES - 1][i] = azimuthRate * elevation.cos() * east + elevationRate * north;
        }
    }
}
