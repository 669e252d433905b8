package org.stickney.formats.quantity;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.stickney.api.InputException;

/**
 * A unit, by its size in SI and its powers of length, mass, time and angle. Conversion is done in decimal and rounded
 * once, so {@code 6378.16 km} and {@code 6378160 m} are the same double.
 */
public record Unit(BigDecimal size, int length, int mass, int time, int angle) {

    public static final Unit ONE = new Unit(BigDecimal.ONE, 0, 0, 0, 0);
    public static final Unit KG = new Unit(BigDecimal.ONE, 0, 1, 0, 0);
    public static final Unit SECOND = new Unit(BigDecimal.ONE, 0, 0, 1, 0);
    public static final Unit DAY = SECOND.scaled("86400");
    public static final Unit KM = new Unit(BigDecimal.valueOf(1000), 1, 0, 0, 0);
    public static final Unit KM_S = KM.per(SECOND);
    public static final Unit AU = KM.scaled("149597870.7");

    public Unit per(Unit divisor) {
        return times(divisor, -1);
    }

    /** A number of this unit, in SI. */
    double toSi(BigDecimal number) {
        double value = number.multiply(size).doubleValue();
        if (Double.isInfinite(value)) {
            throw new InputException("the number is out of range");
        }
        return value;
    }

    /** A finite SI value in this unit, with the digits that {@link #toSi} needs to give back the very same double. */
    BigDecimal fromSi(double value) {
        BigDecimal plain = size.stripTrailingZeros();
        if (plain.unscaledValue().equals(BigInteger.ONE) && Math.abs(value) < 1e16) {
            // A power of ten only moves the point. Java 17 prints needless digits of larger numbers.
            return BigDecimal.valueOf(value).scaleByPowerOfTen(plain.scale()).stripTrailingZeros();
        }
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
                size.multiply(other.size.pow(power, MathContext.DECIMAL128), MathContext.DECIMAL128),
                length + power * other.length,
                mass + power * other.mass,
                time + power * other.time,
                angle + power * other.angle);
    }

    boolean measuresTheSameAs(Unit other) {
        return length == other.length && mass == other.mass && time == other.time && angle == other.angle;
    }
}
