package org.stickney.thruster;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.orekit.utils.Constants;
import org.stickney.api.InputException;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.time.Dates;

/** Reads an engine's parameters, and names the key of any that is wrong. */
final class EngineParameters {
    static final String THRUST = "thrust";
    static final String ISP = "isp";
    static final String EXHAUST_VELOCITY = "exhaust-velocity";

    private final String path;
    private final Map<String, Parameter> values;

    /** Refuses any parameter that is not among {@code keys}. */
    EngineParameters(String name, Engine engine, List<String> keys) {
        this("engines." + name, engine.model(), engine.parameters(), keys);
    }

    /** The same for a launcher. */
    EngineParameters(String path, String model, Map<String, Parameter> values, List<String> keys) {
        this.path = path;
        this.values = values;
        for (String key : values.keySet()) {
            if (!keys.contains(key)) {
                throw mistake(key, "unknown parameter; the " + model + " model takes " + String.join(", ", keys));
            }
        }
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    double force(String key) {
        return positive(key, Dimension.FORCE, "a force, such as 0.5 N");
    }

    double number(String key) {
        return positive(key, Dimension.NONE, "a number with no unit");
    }

    double power(String key) {
        return positive(key, Dimension.POWER, "a power, such as 5 kW");
    }

    /** Of any sign. */
    double quantity(String key, Dimension dimension, String expected) {
        return finite(key, required(key, expected), dimension, expected);
    }

    /** The entry that a name picks, in any letter case and with spaces for hyphens. */
    <T> T named(String key, SortedMap<String, T> known) {
        String name = values.get(key) instanceof Parameter.Text text ? text.text() : "";
        T found = known.get(name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "-"));
        if (found == null) {
            throw mistake(key, "must be one of " + String.join(", ", known.keySet()));
        }
        return found;
    }

    /** Whether the parameter is left out or zero. */
    boolean isNil(String key, Dimension dimension) {
        return !has(key) || new Parameter.Quantity(0, dimension).equals(values.get(key));
    }

    /** In seconds of TDB from J2000. */
    double date(String key) {
        if (!(required(key, "a date") instanceof Parameter.Text text)) {
            throw mistake(key, "must be a date, such as 2030-01-01");
        }
        try {
            return Dates.tdbSeconds(Dates.parse(text.text()));
        } catch (InputException e) {
            throw mistake(key, String.valueOf(e.getMessage()));
        }
    }

    Parameter.Table table(String key) {
        if (!(required(key, "the name of a CSV file") instanceof Parameter.Table table)) {
            throw mistake(key, "must be a table");
        }
        return table;
    }

    Map<String, List<Parameter.Quantity>> columns(String key, String expected) {
        if (!(required(key, expected) instanceof Parameter.Table table)) {
            throw mistake(key, "must be " + expected);
        }
        return table.columns();
    }

    /** Of any sign, and empty if the table has no such column. */
    double[] column(String key, String name, Dimension dimension, String expected) {
        List<Parameter.Quantity> cells = columns(key, "a list").getOrDefault(name, List.of());
        double[] numbers = new double[cells.size()];
        Arrays.setAll(numbers, i -> finite(key + "." + name + "." + i, cells.get(i), dimension, expected));
        return numbers;
    }

    double exhaustVelocity() {
        if (has(ISP) && has(EXHAUST_VELOCITY)) {
            throw mistake(EXHAUST_VELOCITY, "give either isp or exhaust-velocity, not both");
        }
        if (has(ISP)) {
            return Constants.G0_STANDARD_GRAVITY * positive(ISP, Dimension.TIME, "a time, such as 300 s");
        }
        if (has(EXHAUST_VELOCITY)) {
            return positive(EXHAUST_VELOCITY, Dimension.SPEED, "a speed, such as 3 km/s");
        }
        throw new MissionException(path, "needs isp or exhaust-velocity");
    }

    double positive(String key, Dimension dimension, String expected) {
        return positive(key, required(key, expected), dimension, expected);
    }

    /** @param key the path from the engine to the value */
    double positive(String key, Parameter value, Dimension dimension, String expected) {
        double number = finite(key, value, dimension, expected);
        if (number <= 0) {
            throw mistake(key, "must be greater than zero");
        }
        return number;
    }

    double finite(String key, Parameter value, Dimension dimension, String expected) {
        if (!(value instanceof Parameter.Quantity quantity) || quantity.dimension() != dimension) {
            throw mistake(key, "must be " + expected);
        }
        if (!Double.isFinite(quantity.value())) {
            throw mistake(key, "must be finite");
        }

        return quantity.value();
    }

    private Parameter required(String key, String expected) {
        Parameter value = values.get(key);
        if (value == null) {
            throw new MissionException(path, "needs " + key + ", " + expected);
        }
        return value;
    }

    MissionException mistake(String key, String reason) {
        return new MissionException(path + "." + key, reason);
    }
}
