package org.stickney.optimizer.guess;

import java.util.stream.DoubleStream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.ocp.Rv;

/** The residuals of a rough fit: losses whose squares add up to its cost, and weighted misses of its conditions. */
final class Misses {
    private static final DSFactory VALUES = new DSFactory(0, 0);

    private final DoubleStream.Builder residuals = DoubleStream.builder();
    private final double weight;
    private final double softness;
    private double worst;

    /** A manoeuvre below the softness costs by its square, so that a fit can carry it through zero. */
    Misses(double weight, double softness) {
        this.weight = weight;
        this.softness = softness;
    }

    /** Two residuals in place of one give the fit the curvature across a manoeuvre. */
    void manoeuvre(double cost, double along, double across) {
        double size = Math.hypot(along, across);
        double root = size == 0 ? 0 : Math.sqrt(cost / size / Math.hypot(size, softness));
        residuals.add(root * along).add(root * across);
    }

    void loss(double root) {
        residuals.add(root);
    }

    void miss(double value, Bounds bounds, double scale) {
        double miss = (value - bounds.clamp(value)) / scale;
        worst = Math.max(worst, Math.abs(miss));
        residuals.add(weight * miss);
    }

    /** For a state about the target's centre. */
    void meet(Constraints target, double time, Rv state) {
        DerivativeStructure one = VALUES.constant(1);
        DerivativeStructure[] values = target.evaluate(
                VALUES.constant(time), new FieldVector3D<>(one, state.r()), new FieldVector3D<>(one, state.v()));
        for (int i = 0; i < values.length; i++) {
            miss(values[i].getValue(), target.rows().get(i).bounds(), 1);
        }
    }

    /** The largest miss, without its weight. */
    double worst() {
        return worst;
    }

    /** Call it once, at the end. */
    double[] residuals() {
        return residuals.build().toArray();
    }
}
