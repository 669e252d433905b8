package org.stickney.api.mission;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A value given to an engine model or a condition, which alone knows what it means. */
public sealed interface Parameter {
    /** A number in SI units. */
    record Quantity(double value, Dimension dimension) implements Parameter {}

    record Text(String text) implements Parameter {}

    /** Columns of quantities, by name. A mistake's path may go on to a cell: {@code engines.hall.table.power.3}. */
    record Table(Map<String, List<Quantity>> columns) implements Parameter {
        public Table {
            Map<String, List<Quantity>> copy = new TreeMap<>();
            columns.forEach((name, cells) -> copy.put(name, List.copyOf(cells)));
            columns = Collections.unmodifiableMap(copy);
        }
    }

    /** What a quantity measures. */
    enum Dimension {
        NONE,
        LENGTH,
        TIME,
        MASS,
        ANGLE,
        SPEED,
        FORCE,
        POWER,
        MASS_FLOW,
        SPECIFIC_ENERGY,
        GRAVITATIONAL_PARAMETER,
        AREA
    }
}
