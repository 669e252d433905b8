package org.stickney.formats.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;

/** The bare numbers of a document: counts, and numbers and vectors whose unit is in their key. */
public final class Numbers {

    private Numbers() {}

    public static int integer(Value value) {
        try {
            return decimal(value).intValueExact();
        } catch (ArithmeticException e) {
            throw value.expected("a whole number of at most nine digits");
        }
    }

    /** A whole number that may be too large for {@link #integer}. */
    public static long count(Value value) {
        try {
            return decimal(value).longValueExact();
        } catch (ArithmeticException e) {
            throw value.expected("a whole number of at most eighteen digits");
        }
    }

    /** The version of a file's format, which must be the supported one. */
    public static int formatVersion(Value value, int supported) {
        int format = integer(value);
        if (format != supported) {
            throw value.mistake(format + " is not supported; this version of Stickney reads format " + supported);
        }
        return format;
    }

    /** In SI. */
    public static double number(Value value, Unit unit) {
        BigDecimal number = decimal(value);
        return value.parse(text -> unit.toSi(number));
    }

    /** In SI. */
    public static Vector3D vector(Value value, Unit unit) {
        return vector(value, item -> number(item, unit));
    }

    /** A list of three, each read by a conversion. */
    public static Vector3D vector(Value value, Function<Value, Double> component) {
        int size = value.items().size();
        if (size != 3) {
            throw value.mistake("expected 3 numbers, but found " + size
                    + (size > 3 ? "; in a list every comma separates, so write decimals with a point" : ""));
        }
        List<Double> xyz = value.list(component);
        return xyz.size() == 3 ? new Vector3D(xyz.get(0), xyz.get(1), xyz.get(2)) : Vector3D.ZERO;
    }

    /** An SI value in a unit; null if it is not finite, which JSON cannot say. */
    public static Node write(double value, Unit unit) {
        return Double.isFinite(value) ? MappingBuilder.number(unit.fromSi(value)) : MappingBuilder.NULL;
    }

    public static Node write(Vector3D vector, Unit unit) {
        return MappingBuilder.list(
                List.of(write(vector.getX(), unit), write(vector.getY(), unit), write(vector.getZ(), unit)));
    }

    private static BigDecimal decimal(Value value) {
        if (!(value.node() instanceof Node.Scalar)) {
            throw value.expected("a number");
        }
        Numeral numeral = value.parse(Numeral::parse);
        if (!numeral.rest().isEmpty()) {
            throw value.expected("a number with no unit");
        }
        return numeral.value();
    }
}
