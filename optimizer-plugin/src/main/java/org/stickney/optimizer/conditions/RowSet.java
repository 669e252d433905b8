package org.stickney.optimizer.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;

/** Collects rows, each with its function, into {@link Constraints}. */
final class RowSet {
    static final Bounds ZERO = Bounds.exactly(0);

    private final List<Constraints.Row> rows = new ArrayList<>();
    private final List<Function<Motion, DerivativeStructure>> functions = new ArrayList<>();

    /** Adds a row, unless its bounds ask nothing. */
    void add(String name, Bounds bounds, Function<Motion, DerivativeStructure> function) {
        if (!bounds.isFree()) {
            rows.add(new Constraints.Row(name, bounds));
            functions.add(function);
        }
    }

    /** Adds three equations that make a vector equal to {@code target}, in units of {@code scale}. */
    void match(
            String name, Function<Motion, FieldVector3D<DerivativeStructure>> vector, Vector3D target, double scale) {
        add(
                name + " x",
                ZERO,
                m -> vector.apply(m).getX().subtract(target.getX()).divide(scale));
        add(
                name + " y",
                ZERO,
                m -> vector.apply(m).getY().subtract(target.getY()).divide(scale));
        add(
                name + " z",
                ZERO,
                m -> vector.apply(m).getZ().subtract(target.getZ()).divide(scale));
    }

    Constraints about(Body centre) {
        return about(centre, UnaryOperator.identity());
    }

    /** With every row taken on a state that is made from the spacecraft's. */
    Constraints about(Body centre, UnaryOperator<Motion> view) {
        return new Bound(centre, view, List.copyOf(rows), List.copyOf(functions));
    }

    private record Bound(
            Body centre,
            UnaryOperator<Motion> view,
            List<Row> rows,
            List<Function<Motion, DerivativeStructure>> functions)
            implements Constraints {
        @Override
        public DerivativeStructure[] evaluate(
                DerivativeStructure tdbSeconds,
                FieldVector3D<DerivativeStructure> position,
                FieldVector3D<DerivativeStructure> velocity) {
            Motion motion = view.apply(new Motion(tdbSeconds, position, velocity));
            DerivativeStructure[] values = new DerivativeStructure[functions.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = functions.get(i).apply(motion);
            }
            return values;
        }
    }
}
