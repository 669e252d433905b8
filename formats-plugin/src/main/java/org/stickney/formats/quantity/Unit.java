package org.stickney.formats.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import org.stickney.api.InputException;

/**
 * A unit, by its size in SI and its powers of length, mass, time and angle. Conversion is done in decimal and rounded
 * once, so {@code 6378.16 km} and {@code 6378160 m} are the same double.
 */
public record Unit(BigDecimal size, int length, int mass, int time, int angle) {

    public static final Unit ONE = new Unit(BigDecimal.ONE, 0, 0, 0, 0);

    private static final MathContext PRECISION = MathContext.DECIMAL128;

    /** Reads {@code km}, {@code km/s}, {@code km^3/s^2} or {@code km3 s-2}. */
    public static Unit of(String text) {
        return UnitSymbols.parse(text);
    }

    /** A number of this unit, in SI. */
    public double toSi(BigDecimal number) {
        double value = number.multiply(size).doubleValue();
        if (Double.isInfinite(value)) {
            throw new InputException("the number is out of range");
        }
        return value;
    }

    /** A finite SI value in this unit, with the digits that {@link #toSi} needs to give back the very same double. */
    public BigDecimal fromSi(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal number = exact.divide(size, new MathContext(digits));
            if (number.multiply(size).doubleValue() == value) {
                return number.stripTrailingZeros();
            }
        }
    }

    Unit scaled(String factor) {
        return new Unit(size.multiply(new BigDecimal(factor)), length, mass, time, angle);
    }

    /** This unit times a power of another. */
    Unit times(Unit other, int power) {
        return new Unit(
                size.multiply(other.size.pow(power, PRECISION), PRECISION),
                length + power * other.length,
                mass + power * other.mass,
                time + power * other.time,
                angle + power * other.angle);
    }

    boolean measuresTheSameAs(Unit other) {
        return length == other.length && mass == other.mass && time == other.time && angle == other.angle;
    }
}
