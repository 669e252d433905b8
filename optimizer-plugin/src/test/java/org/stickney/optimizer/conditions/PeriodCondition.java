package org.stickney.optimizer.conditions;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;

/** The example of docs/plug-ins.md. It uses nothing but the API. */
public final class PeriodCondition implements Condition {
    @Override
    public String id() {
        return "period";
    }

    @Override
    public Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris) {
        if (!(place instanceof Place.Custom custom)) {
            return Optional.empty();
        }
        custom.allowOnly("period");
        double rate = 2 * Math.PI / custom.quantity("period", Dimension.TIME);
        double mu = mission.constants(custom.around(), ephemeris).mu();
        return Optional.of(new Rows(custom.around(), mu, Math.cbrt(mu / (rate * rate))));
    }

    private record Rows(Body centre, double mu, double axis) implements Constraints {
        @Override
        public List<Row> rows() {
            return List.of(new Row("period", Bounds.exactly(1)));
        }

        @Override
        public DerivativeStructure[] evaluate(
                DerivativeStructure time, FieldVector3D<DerivativeStructure> r, FieldVector3D<DerivativeStructure> v) {
            DerivativeStructure well = r.getNorm().reciprocal().multiply(2);
            return new DerivativeStructure[] {
                well.subtract(v.getNormSq().divide(mu)).multiply(axis)
            };
        }
    }
}
