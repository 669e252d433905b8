package org.stickney.optimizer.certificate;

import java.util.List;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Step;

/** The penumbra of a body, in which a step's engine must be off. */
record Shade(Setting setting, Body body) {
    /** How near the edge, in radians, counts as on it. */
    static final double EDGE = 1e-7;

    static List<Shade> of(Setting setting, int step) {
        return setting.step(step) instanceof Step.Cruise cruise
                ? cruise.span().shadows().stream()
                        .map(body -> new Shade(setting, body))
                        .toList()
                : List.of();
    }

    /** The least clearance of some shades; infinite if there are none. */
    static double clearance(List<Shade> shades, State state) {
        double least = Double.POSITIVE_INFINITY;
        for (Shade shade : shades) {
            least = Math.min(least, shade.clearance(state, 0).getValue());
        }
        return least;
    }

    /**
     * The gap in the sky between the body and the Sun, negative where they overlap.
     *
     * @param variables 4 for its derivatives in the position and then the time, or 0 for none
     */
    Gradient clearance(State state, int variables) {
        FieldVector3D<Gradient> toBody = towards(body, state, variables);
        FieldVector3D<Gradient> toSun = towards(Body.SUN, state, variables);
        return FieldVector3D.angle(toBody, toSun).subtract(radius(body, toBody)).subtract(radius(Body.SUN, toSun));
    }

    private Gradient radius(Body seen, FieldVector3D<Gradient> towards) {
        return towards.getNorm()
                .reciprocal()
                .multiply(setting.constants(seen).radius())
                .asin();
    }

    private FieldVector3D<Gradient> towards(Body seen, State state, int variables) {
        Vector3D[] motion = setting.motion(seen, state.centre(), state.time(), 1);
        double[] offset = motion[0].subtract(state.position()).toArray();
        Gradient[] components = new Gradient[3];
        for (int i = 0; i < 3; i++) {
            double[] slopes = new double[variables];
            if (variables > 0) {
                slopes[i] = -1;
                slopes[3] = motion[1].toArray()[i];
            }
            components[i] = new Gradient(offset[i], slopes);
        }
        return new FieldVector3D<>(components);
    }
}
