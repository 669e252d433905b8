package org.stickney.thruster;

import static org.stickney.thruster.EngineParameters.EXHAUST_VELOCITY;
import static org.stickney.thruster.EngineParameters.ISP;
import static org.stickney.thruster.EngineParameters.THRUST;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.mission.Engine;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;

/** Thrust that falls with a power of the distance from the Sun, up to a cap, at a constant exhaust velocity. */
@Component(property = Provider.ID + "=solar")
public final class SolarModel implements ThrusterModel {
    private static final String EXPONENT = "exponent";
    private static final String MAX_THRUST = "max-thrust";

    @Override
    public String id() {
        return "solar";
    }

    @Override
    public Thruster create(String name, Engine engine) {
        EngineParameters parameters =
                new EngineParameters(name, engine, List.of(THRUST, ISP, EXHAUST_VELOCITY, EXPONENT, MAX_THRUST));
        return new SolarThruster(
                parameters.force(THRUST),
                parameters.has(EXPONENT) ? parameters.number(EXPONENT) : 2,
                parameters.has(MAX_THRUST) ? parameters.force(MAX_THRUST) : Double.POSITIVE_INFINITY,
                parameters.exhaustVelocity());
    }
}
