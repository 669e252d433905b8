package org.stickney.api.mission;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A launcher: the id of the {@code Condition} provider that knows it, and that model's parameters. */
public record Launcher(String model, Map<String, Parameter> parameters) {

    /** The model that has the built-in launchers, and takes tables and polynomials. */
    public static final String CURVE = "launch-curve";

    public Launcher {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** One that is built in, such as {@code falcon-heavy-expendable}. */
    public static Launcher named(String name) {
        return new Launcher(CURVE, Map.of("name", new Parameter.Text(name)));
    }
}
