package org.stickney.formats.mission;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.quantity.Quantities;
import org.stickney.formats.quantity.Unit;

/** The kinds of value that recur in mission and solution files. */
public final class Terms {

    /** The ends of a range, which are the same for a fixed value. */
    record Range<T>(Optional<T> min, Optional<T> max) {}

    private Terms() {}

    public static Body body(Value value) {
        return Body.of(value.text());
    }

    public static int integer(Value value) {
        BigDecimal number = Quantities.number(value.text());
        try {
            return number.intValueExact();
        } catch (ArithmeticException e) {
            throw value.expected("a whole number of at most nine digits");
        }
    }

    /** The version of a file's format, which must be the supported one. */
    public static int format(Value value, int supported) {
        int format = integer(value);
        if (format != supported) {
            throw value.mistake(format + " is not supported; this version of Stickney reads format " + supported);
        }
        return format;
    }

    /** A bare number whose unit is in its key. */
    public static double number(Value value, Unit unit) {
        return unit.toSi(Quantities.number(value.text()));
    }

    /** Three bare numbers whose unit is in their key. */
    public static Vector3D vector(Value value, Unit unit) {
        int size = value.items().size();
        if (size != 3) {
            throw value.mistake("expected 3 numbers, but found " + size
                    + (size > 3 ? "; in a list every comma separates, so write decimals with a point" : ""));
        }
        List<Double> xyz = value.list(item -> number(item, unit));
        return xyz.size() == 3 ? new Vector3D(xyz.get(0), xyz.get(1), xyz.get(2)) : Vector3D.ZERO;
    }

    /** A list of bodies, or one body, or several with commas between them and no brackets. */
    static List<Body> bodies(Value value) {
        if (value.node() instanceof Node.Scalar scalar) {
            return List.of(scalar.text().split("[,;]", -1)).stream()
                    .map(Body::of)
                    .toList();
        }
        return value.list(Terms::body);
    }

    static Function<Value, Double> quantity(Dimension dimension) {
        return value -> Quantities.parse(value.text(), dimension);
    }

    static Function<Value, Bounds> bounds(Dimension dimension) {
        return value -> {
            Range<Double> range = range(value, quantity(dimension));
            return new Bounds(
                    range.min().orElse(Double.NEGATIVE_INFINITY), range.max().orElse(Double.POSITIVE_INFINITY));
        };
    }

    static <T extends Comparable<? super T>> Range<T> range(Value value, Function<Value, T> end) {
        if (value.node() instanceof Node.Scalar) {
            Optional<T> fixed = Optional.of(end.apply(value));
            return new Range<>(fixed, fixed);
        }
        if (!(value.node() instanceof Node.Mapping)) {
            throw value.expected("a value or {min: ..., max: ...}");
        }
        Fields fields = new Fields(value, List.of("min", "max"));
        Optional<T> min = fields.optional("min", end);
        Optional<T> max = fields.optional("max", end);
        if (min.isPresent() && max.isPresent() && min.get().compareTo(max.get()) > 0) {
            throw value.mistake("min exceeds max, so nothing lies between them");
        }
        return new Range<>(min, max);
    }
}
