package org.stickney.api.study;

import java.util.List;
import org.stickney.api.InputException;

/**
 * The values that one place in a mission takes. Those that follow each other are neighbours.
 *
 * @param path as in an override, {@code PATH=VALUE}
 * @param values as in an override
 * @param numbers the size of each value in {@code unit}; empty if the values are not quantities or dates
 * @param unit as the study wrote it, or {@link #DATE}; empty for plain numbers
 * @param origin the file and line, for messages
 */
public record Factor(String path, List<String> values, List<Double> numbers, String unit, String origin) {
    /** The unit of dates, whose numbers are TDB seconds from J2000. */
    public static final String DATE = "date";

    public Factor {
        values = List.copyOf(values);
        numbers = List.copyOf(numbers);
        if (values.isEmpty() || !(numbers.isEmpty() || numbers.size() == values.size())) {
            throw new InputException(path + " needs a value, and a number for each value or for none");
        }
    }
}
