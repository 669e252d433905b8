package org.stickney.propagation;

import java.util.List;
import java.util.Optional;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.Field;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.Binary64Field;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.LightFluxModel;
import org.orekit.forces.radiation.RadiationPressureModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.EventDetector;
import org.orekit.propagation.events.FieldEventDetector;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.time.Dates;

/** The push of sunlight on a spacecraft whose mission has {@code solar-pressure}. */
@Component(property = Provider.ID + "=light-pressure")
public final class LightPressure implements ForceTerm {

    /** The pressure times the squared distance, from the IAU's nominal irradiance of 1361 W/m2 at 1 au. */
    static final double STRENGTH = 1361
            / Constants.SPEED_OF_LIGHT
            * Constants.IAU_2012_ASTRONOMICAL_UNIT
            * Constants.IAU_2012_ASTRONOMICAL_UNIT;

    @Override
    public String id() {
        return "light-pressure";
    }

    @Override
    public Optional<Force> bind(Environment environment) {
        return environment.mission().solarPressure().map(surface -> new PressureField(environment, surface));
    }

    @Override
    public List<BodyForce> models(Environment environment) {
        return environment.mission().solarPressure().stream()
                .map(surface -> new BodyForce(
                        new RadiationPressureModel(
                                new Flux(new Sunlight(environment)),
                                new IsotropicRadiationSingleCoefficient(surface.area(), surface.coefficient())),
                        BodyFrame.icrf(environment.centre(), environment.ephemeris())))
                .toList();
    }

    /** It is smooth, and so has no events. */
    private record Flux(Sunlight light) implements LightFluxModel {

        @Override
        public Vector3D getLightFluxVector(SpacecraftState state) {
            return flux(
                            state.getDate(),
                            Binary64.ZERO,
                            new FieldVector3D<>(Binary64Field.getInstance(), state.getPosition()))
                    .toVector3D();
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getLightFluxVector(FieldSpacecraftState<T> state) {
            AbsoluteDate date = state.getDate().toAbsoluteDate();
            return flux(date, state.getDate().durationFrom(date), state.getPosition());
        }

        private <T extends CalculusFieldElement<T>> FieldVector3D<T> flux(
                AbsoluteDate date, T delay, FieldVector3D<T> position) {
            double time = Dates.tdbSeconds(date);
            FieldVector3D<T> toSun = light.sun().at(time, delay).subtract(position);
            return toSun.normalize()
                    .scalarMultiply(light.share(time, delay, position, toSun)
                            .multiply(-STRENGTH)
                            .divide(toSun.getNormSq()));
        }

        @Override
        public List<EventDetector> getEclipseConditionsDetector() {
            return List.of();
        }

        @Override
        public <T extends CalculusFieldElement<T>> List<FieldEventDetector<T>> getFieldEclipseConditionsDetector(
                Field<T> field) {
            return List.of();
        }
    }
}
