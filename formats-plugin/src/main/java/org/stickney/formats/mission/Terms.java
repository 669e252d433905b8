package org.stickney.formats.mission;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Quantities;

/** The kinds of value that recur in a mission file. */
final class Terms {

    /** The ends of a range, which are the same for a fixed value. */
    record Range<T>(Optional<T> min, Optional<T> max) {}

    private Terms() {}

    static Body body(Value value) {
        return body(value.text());
    }

    /** Any name may be one that an ephemeris knows, so only stray punctuation is refused here. */
    static Body body(String written) {
        String name = Words.plain(written);
        if (name.matches("(?s).*[.,;:!?]")) {
            throw new InputException(Words.quote(name) + " is not a body's name: it ends in punctuation");
        }
        return Body.of(name);
    }

    /** A list of bodies, or one body, or several with commas between them and no brackets. */
    static List<Body> bodies(Value value) {
        if (value.node() instanceof Node.Scalar scalar) {
            return Arrays.stream(scalar.text().split("[,;]", -1))
                    .map(Terms::body)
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
