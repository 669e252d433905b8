package org.stickney.formats.quantity;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.stickney.api.InputException;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Words;

/** Reads and writes a number with its unit. What cannot be read is refused with an {@link InputException}. */
public final class Quantities {

    private static final Map<Dimension, Unit> USUAL_UNITS = new EnumMap<>(Dimension.class);

    static {
        for (Dimension dimension : Dimension.values()) {
            USUAL_UNITS.put(dimension, UnitSymbols.parse(usualSymbol(dimension)));
        }
    }

    private Quantities() {}

    /** Whether the text is meant as a quantity, well formed or not. */
    public static boolean beginsWithNumber(String text) {
        return Numeral.begins(text);
    }

    /** A quantity of whatever dimension its unit has. */
    public static Parameter.Quantity parse(String text) {
        Numeral numeral = Numeral.parse(text);
        Unit unit = UnitSymbols.parse(numeral.rest());
        Dimension dimension = dimension(unit)
                .orElseThrow(
                        () -> new InputException("nothing in a mission is measured in " + Words.quote(numeral.rest())));
        return new Parameter.Quantity(unit.toSi(numeral.value()), dimension);
    }

    /** A quantity that must have a given dimension, in SI. */
    public static double parse(String text, Dimension expected) {
        Numeral numeral = Numeral.parse(text);
        Unit unit = UnitSymbols.parse(numeral.rest());
        if (unit.measuresTheSameAs(usualUnit(expected))) {
            return unit.toSi(numeral.value());
        }
        if (numeral.rest().isEmpty()) {
            throw new InputException(Words.quote(text) + " needs a unit, as in "
                    + Words.quote(text.strip() + " " + usualSymbol(expected)));
        }
        String example = expected == Dimension.NONE ? "" : ", in " + usualSymbol(expected) + " for example";
        throw new InputException("expected " + describe(expected) + example + ", but " + Words.quote(text) + " is "
                + dimension(unit).map(Quantities::describe).orElse("not"));
    }

    /** A finite SI value in the usual unit of its dimension. It reads back as the same double. */
    public static String format(double value, Dimension dimension) {
        return (MappingBuilder.digits(usualUnit(dimension).fromSi(value)) + " " + usualSymbol(dimension)).strip();
    }

    private static Optional<Dimension> dimension(Unit unit) {
        return Arrays.stream(Dimension.values())
                .filter(dimension -> unit.measuresTheSameAs(usualUnit(dimension)))
                .findFirst();
    }

    /** That which {@link #format} writes. */
    public static Unit usualUnit(Dimension dimension) {
        return Objects.requireNonNull(USUAL_UNITS.get(dimension));
    }

    private static String usualSymbol(Dimension dimension) {
        return switch (dimension) {
            case NONE -> "";
            case LENGTH -> "km";
            case AREA -> "m2";
            case TIME -> "s";
            case MASS -> "kg";
            case ANGLE -> "deg";
            case SPEED -> "km/s";
            case FORCE -> "N";
            case POWER -> "W";
            case MASS_FLOW -> "kg/s";
            case SPECIFIC_ENERGY -> "km2/s2";
            case GRAVITATIONAL_PARAMETER -> "km3/s2";
        };
    }

    private static String describe(Dimension dimension) {
        return switch (dimension) {
            case NONE -> "a plain number";
            case ANGLE -> "an angle";
            case AREA -> "an area";
            default -> "a " + Words.of(dimension).replace('-', ' ');
        };
    }
}
