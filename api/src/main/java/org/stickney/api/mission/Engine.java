package org.stickney.api.mission;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An engine: the id of a thruster model, and that model's parameters by their keys in a mission file.
 *
 * @param propellant what it may burn in all the steps that name it
 */
public record Engine(String model, Map<String, Parameter> parameters, Bounds propellant) {
    public Engine {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** With no limit on its propellant. */
    public Engine(String model, Map<String, Parameter> parameters) {
        this(model, parameters, Bounds.FREE);
    }

    public Engine withPropellant(Bounds limits) {
        return new Engine(model, parameters, limits);
    }

    /** Constant thrust in newtons, at a specific impulse in seconds. */
    public static Engine constant(double thrust, double isp) {
        return model("constant")
                .with("thrust", thrust, Parameter.Dimension.FORCE)
                .with("isp", isp, Parameter.Dimension.TIME);
    }

    public static Engine model(String id) {
        return new Engine(id, Map.of());
    }

    public Engine with(String key, double value, Parameter.Dimension dimension) {
        return with(key, new Parameter.Quantity(value, dimension));
    }

    public Engine with(String key, Parameter value) {
        Map<String, Parameter> more = new TreeMap<>(parameters);
        more.put(key, value);
        return new Engine(model, more, propellant);
    }
}
