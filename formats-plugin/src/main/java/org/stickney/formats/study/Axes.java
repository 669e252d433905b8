package org.stickney.formats.study;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stickney.api.study.Factor;
import org.stickney.formats.document.JsonText;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;

/** The values of one path: a list, a range, or a single value. */
final class Axes {
    private Axes() {}

    static Factor single(String path, Value value) {
        return axis(path, value, List.of(text(value)));
    }

    static Factor read(String path, Value value) {
        if (value.node() instanceof Node.Mapping) {
            return axis(path, value, Range.read(value));
        }
        if (!(value.node() instanceof Node.Sequence sequence)
                || sequence.items().isEmpty()) {
            throw value.mistake("expected a list of values, as in [1 N, 2 N], or a range, as in"
                    + " {from: 1 N, to: 2 N, step: 0.1 N}; a value that does not vary goes under 'set'");
        }
        List<Value> items = value.items();
        refuseSlips(items);
        return axis(path, value, items.stream().map(Axes::text).toList());
    }

    /** A list may mix quantities with other things, such as bounds, but not with quantities of another kind. */
    private static void refuseSlips(List<Value> items) {
        Set<String> seen = new HashSet<>();
        Optional<Measure> first = Optional.empty();
        for (Value item : items) {
            String text = text(item);
            Optional<Measure> measure =
                    Measure.isMeant(text) ? item.attempt(given -> given.parse(Measure::parse)) : Optional.empty();
            first = first.isPresent() ? first : measure;
            if (measure.isPresent() && !measure.get().isLike(first.orElseThrow())) {
                boolean bare =
                        measure.get().unit().isEmpty() || first.get().unit().isEmpty();
                throw item.mistake(Words.quote(text) + " does not measure the same as "
                        + Words.quote(first.get().text())
                        + (bare ? "; each value needs its unit, and in a list every comma separates" : ""));
            }
            if (!seen.add(measure.map(Measure::canonical).orElse(text))) {
                item.report(Words.quote(text) + " is in the list twice");
            }
        }
    }

    /** As {@code --set} would take it. */
    private static String text(Value value) {
        return value.node() instanceof Node.Scalar scalar
                        && !scalar.text().isBlank()
                        && (!scalar.quoted() || Measure.of(scalar.text()).isPresent())
                ? scalar.text()
                : JsonText.compact(value.node());
    }

    private static Factor axis(String path, Value value, List<String> values) {
        List<Measure> measures =
                values.stream().flatMap(text -> Measure.of(text).stream()).toList();
        String origin = value.node().at().toString();
        if (measures.size() < values.size() || !measures.stream().allMatch(each -> each.isLike(measures.get(0)))) {
            return new Factor(path, values, List.of(), "", origin);
        }
        Measure first = measures.get(0);
        List<Double> numbers = measures.stream()
                .map(measure -> measure.inUnitOf(first).doubleValue())
                .toList();
        return new Factor(path, values, numbers, first.unit(), origin);
    }
}
