package org.stickney.api.condition;

import java.util.List;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;

/**
 * Smooth functions of time and state, each held within its bounds. Those that are active have independent
 * gradients wherever they are met, also on circular and equatorial orbits. Thread-safe.
 */
public interface Constraints {
    /** The body that the state is taken relative to. */
    Body centre();

    List<Row> rows();

    /**
     * One value for each row. The arguments have derivatives of order 0, 1 or 2.
     *
     * @param position in m, ICRF
     * @param velocity in m/s
     */
    DerivativeStructure[] evaluate(
            DerivativeStructure tdbSeconds,
            FieldVector3D<DerivativeStructure> position,
            FieldVector3D<DerivativeStructure> velocity);

    /**
     * One constraint. Its function has no unit, and changes by about 1 when the position or the velocity
     * changes by the size of the orbit's own, so that its error is a relative miss.
     *
     * @param name what it asks, in words for the user
     * @param bounds one value makes it an equation
     */
    record Row(String name, Bounds bounds) {}
}
