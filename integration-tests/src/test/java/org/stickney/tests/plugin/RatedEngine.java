package org.stickney.tests.plugin;

import java.util.Map;
import java.util.OptionalDouble;
import org.stickney.api.mission.Engine;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;

/** A third party's engine, which each release rates higher, so that a result tells which release made it. */
public final class RatedEngine implements ThrusterModel, Thruster {
    private static final double THRUST = 0.5;

    private double exhaustSpeed;
    private String vice = "";

    public static double exhaustSpeed(int release) {
        return 20_000 + 10 * release;
    }

    public void activate(Map<String, Object> properties) {
        exhaustSpeed = exhaustSpeed((Integer) properties.get("release"));
        vice = (String) properties.get("vice");
        if (vice.equals("inert")) {
            throw new IllegalStateException("no licence");
        }
    }

    @Override
    public String id() {
        return "rated";
    }

    @Override
    public Thruster create(String name, Engine engine) {
        return this;
    }

    @Override
    public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
        if (vice.equals("throws")) {
            throw new IllegalStateException("no xenon");
        }
        thrust.setConstant(vice.equals("garbles") ? Double.NaN : THRUST);
        massFlow.setConstant(THRUST / exhaustSpeed);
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
