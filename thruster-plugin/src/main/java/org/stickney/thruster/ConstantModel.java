package org.stickney.thruster;

import static org.stickney.thruster.EngineParameters.EXHAUST_VELOCITY;
import static org.stickney.thruster.EngineParameters.ISP;
import static org.stickney.thruster.EngineParameters.THRUST;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.mission.Engine;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;

/** The same thrust and exhaust velocity at all times and places. */
@Component(property = Provider.ID + "=constant")
public final class ConstantModel implements ThrusterModel {
    @Override
    public String id() {
        return "constant";
    }

    @Override
    public Thruster create(String name, Engine engine) {
        EngineParameters parameters = new EngineParameters(name, engine, List.of(THRUST, ISP, EXHAUST_VELOCITY));
        return new ConstantThruster(parameters.force(THRUST), parameters.exhaustVelocity());
    }

    private record ConstantThruster(double force, double exhaustSpeed) implements Thruster {
        @Override
        public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
            thrust.setConstant(force);
            massFlow.setConstant(force / exhaustSpeed);
        }

        @Override
        public boolean isConstant() {
            return true;
        }

        @Override
        public OptionalDouble exhaustVelocity() {
            return OptionalDouble.of(exhaustSpeed);
        }
    }
}
