package org.stickney.formats.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stickney.api.InputException;
import org.stickney.api.mission.Parameter;
import org.stickney.api.study.Factor;
import org.stickney.api.time.Dates;
import org.stickney.formats.quantity.Numeral;
import org.stickney.formats.quantity.Quantities;

/**
 * A quantity or a date, in the unit in which it was written.
 *
 * @param number of a date, TDB seconds from J2000
 * @param size of the unit in SI; empty for a date
 */
record Measure(String text, BigDecimal number, String unit, Optional<Parameter.Quantity> size) {
    /** Drops the noise that a double leaves in the size of a unit. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern DATE = Pattern.compile("(?is)\\s*(\\d{4}-\\d\\d?-|M?JD\\s*[-+]?\\d).*");
    private static final Pattern FILE_NAME = Pattern.compile("(?s).*\\.[A-Za-z]{3,}\\s*");

    /** Whether the text is meant as a quantity or a date, well formed or not. */
    static boolean isMeant(String text) {
        return !FILE_NAME.matcher(text).matches()
                && (DATE.matcher(text).matches() || Quantities.beginsWithNumber(text));
    }

    static Optional<Measure> of(String text) {
        try {
            return Optional.of(parse(text));
        } catch (InputException other) {
            return Optional.empty();
        }
    }

    static Measure parse(String text) {
        if (DATE.matcher(text).matches() || !Quantities.beginsWithNumber(text)) {
            return date(text);
        }
        try {
            Quantities.parse(text);
        } catch (InputException noQuantity) {
            try {
                return date(text);
            } catch (InputException noDate) {
                throw noQuantity;
            }
        }
        Numeral numeral = Numeral.parse(text);
        return new Measure(text, numeral.value(), numeral.rest(), Optional.of(Quantities.parse("1 " + numeral.rest())));
    }

    private static Measure date(String text) {
        return new Measure(
                text, BigDecimal.valueOf(Dates.tdbSeconds(Dates.parse(text))), Factor.DATE, Optional.empty());
    }

    boolean isDate() {
        return size.isEmpty();
    }

    boolean isLike(Measure other) {
        return size.map(Parameter.Quantity::dimension).equals(other.size.map(Parameter.Quantity::dimension));
    }

    BigDecimal inUnitOf(Measure other) {
        return size.equals(other.size) ? number : number.multiply(factor()).divide(other.factor(), DIGITS);
    }

    /** The same for the same quantity in any unit. */
    String canonical() {
        return number.multiply(factor()).stripTrailingZeros().toString();
    }

    private BigDecimal factor() {
        return size.map(one -> BigDecimal.valueOf(one.value())).orElse(BigDecimal.ONE);
    }
}
