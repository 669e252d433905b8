package org.stickney.api.orekit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.orekit.forces.maneuvers.propulsion.AbstractConstantThrustPropulsionModel;
import org.orekit.forces.maneuvers.propulsion.PropulsionModel;
import org.orekit.frames.Frame;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.FieldAbsolutePVCoordinates;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.MissionException;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;
import org.stickney.api.time.Dates;

/**
 * An Orekit propulsion model as the engine {@code Engine.model(id)}. Its thrust and mass flow may depend on time and
 * position, smoothly. It is shown a spacecraft at rest about the Sun, and the direction of its thrust is ignored.
 */
public final class OrekitThruster implements ThrusterModel {
    private static final DSFactory SECOND_ORDER = new DSFactory(Expansion.VARIABLES, 2);

    private final String id;
    private final PropulsionModel model;
    private final Frame aboutSun;

    /** The ephemeris places the Sun among Orekit's frames. */
    public OrekitThruster(String id, PropulsionModel model, Ephemeris ephemeris) {
        this.id = id;
        this.model = model;
        aboutSun = BodyFrame.icrf(Body.SUN, ephemeris).frame();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Thruster create(String name, Engine engine) {
        if (!engine.parameters().isEmpty()) {
            throw new MissionException("engines." + name, "the model '" + id + "' takes no parameters");
        }
        if (model instanceof AbstractConstantThrustPropulsionModel steady
                && model.getParametersDrivers().stream().allMatch(driver -> driver.getNbOfValues() == 1)) {
            double[] parameters = model.getParameters();
            Steady thruster = new Steady(steady.getThrustVector(parameters).getNorm(), -steady.getFlowRate(parameters));
            if (!(thruster.force > 0 && thruster.flow > 0)) {
                throw new MissionException("engines." + name, "the model '" + id + "' must give thrust and spend mass");
            }
            return thruster;
        }
        return new Varying();
    }

    private record Steady(double force, double flow) implements Thruster {
        @Override
        public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
            thrust.setConstant(force);
            massFlow.setConstant(flow);
        }

        @Override
        public boolean isConstant() {
            return true;
        }

        @Override
        public OptionalDouble exhaustVelocity() {
            return OptionalDouble.of(force / flow);
        }
    }

    private final class Varying implements Thruster {
        @Override
        public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
            DerivativeStructure delay = SECOND_ORDER.variable(Expansion.TIME, 0);
            FieldAbsoluteDate<DerivativeStructure> date =
                    new FieldAbsoluteDate<>(Dates.ofTdbSeconds(tdbSeconds), delay);
            DerivativeStructure[] position = new DerivativeStructure[3];
            Arrays.setAll(position, i -> SECOND_ORDER.variable(i, fromSun[i]));
            FieldSpacecraftState<DerivativeStructure> state =
                    new FieldSpacecraftState<>(new FieldAbsolutePVCoordinates<>(
                            aboutSun, date, new FieldVector3D<>(position), FieldVector3D.getZero(delay.getField())));
            synchronized (model) {
                DerivativeStructure[] parameters = model.getParameters(delay.getField(), date);
                FieldVector3D<DerivativeStructure> push = model.getAcceleration(state, state.getAttitude(), parameters);
                // The length of a zero vector has no derivative.
                write(
                        push.getNormSq().getValue() == 0
                                ? delay.getField().getZero()
                                : push.getNorm().multiply(state.getMass()),
                        thrust);
                write(model.getMassDerivatives(state, parameters).negate(), massFlow);
            }
        }

        private void write(DerivativeStructure function, Expansion out) {
            out.setConstant(function.getValue());
            int[] orders = new int[Expansion.VARIABLES];
            for (int i = 0; i < orders.length; i++) {
                orders[i]++;
                out.setFirst(i, function.getPartialDerivative(orders));
                for (int j = 0; j <= i; j++) {
                    orders[j]++;
                    out.setSecond(i, j, function.getPartialDerivative(orders));
                    orders[j]--;
                }
                orders[i]--;
            }
        }

        @Override
        public boolean isConstant() {
            return false;
        }

        @Override
        public OptionalDouble exhaustVelocity() {
            return OptionalDouble.empty();
        }
    }
}
