package org.stickney.formats.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stickney.api.InputException;
import org.stickney.api.study.Study;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Numbers;

/** Spells out {@code from}, {@code to}, and {@code step} or {@code count}. Sums are decimal, so 0.1 + 0.2 is 0.3. */
final class Range {
    private static final List<String> KEYS = List.of("from", "to", "step", "count", "spacing");
    private static final MathContext DIGITS = new MathContext(15);
    /** An end that is missed by no more than this share of a step, as when units differ, is reached. */
    private static final BigDecimal SLACK = new BigDecimal("1e-9");

    private static final Pattern SCALE = Pattern.compile("(?is)(.*?)\\s*(TDB|TT|TAI)\\s*");
    private static final Measure SECOND = Measure.parse("1 s");

    private enum Spacing {
        LINEAR,
        LOG
    }

    /** A range as numbers of one unit, and how such a number is written. */
    private record Line(BigDecimal from, BigDecimal to, Measure unit, Function<BigDecimal, String> writer) {}

    private Range() {}

    static List<String> read(Value value) {
        if (value.node() instanceof Node.Mapping mapping
                && KEYS.stream().allMatch(key -> mapping.find(key).isEmpty())
                && (mapping.find("min").isPresent() || mapping.find("max").isPresent())) {
            throw value.mistake("a range has 'from' and 'to'; to vary a bound, end the path in .min or .max");
        }
        int before = value.mistakes().count();
        Fields fields = new Fields(value, KEYS);
        Optional<Measure> from = fields.required("from", Range::measure);
        Optional<Measure> to = fields.required("to", Range::measure);
        Optional<Measure> step = fields.optional("step", Range::measure);
        Optional<Integer> count = fields.optional("count", Range::count);
        Spacing spacing = fields.optional("spacing", given -> given.choice(Spacing.values()))
                .orElse(Spacing.LINEAR);
        fields.excludes("step", List.of("count"), "either one gives the other");
        if (!fields.mentions("step") && !fields.mentions("count")) {
            value.report("a range needs 'step' or 'count'");
        }
        if (value.mistakes().count() > before) {
            return List.of("null"); // never used, since the mistakes are recorded
        }
        if (!from.orElseThrow().isLike(to.orElseThrow())) {
            throw value.mistake(Words.quote(to.get().text()) + " does not measure the same as "
                    + Words.quote(from.get().text()));
        }
        Line line = from.get().isDate() ? calendar(from.get(), to.get()) : quantities(from.get(), to.get());
        List<BigDecimal> numbers;
        if (spacing == Spacing.LOG) {
            if (step.isPresent()
                    || from.get().isDate()
                    || line.from().signum() <= 0
                    || line.to().signum() <= 0) {
                throw value.mistake("log spacing needs 'count', and quantities above zero");
            }
            numbers = geometric(line, count.orElseThrow());
        } else {
            numbers = step.isPresent() ? stepped(line, step.get(), value) : counted(line, count.orElseThrow());
        }
        List<String> values = numbers.stream().map(line.writer()).toList();
        if (new HashSet<>(values).size() < values.size()) {
            throw value.mistake("the values are too close together to be told apart");
        }
        return values;
    }

    private static Measure measure(Value value) {
        return value.parse(text -> {
            if (!Measure.isMeant(text) && Measure.of(text).isEmpty()) {
                throw new InputException(Words.quote(text) + " is neither a quantity nor a date");
            }
            return Measure.parse(text);
        });
    }

    private static int count(Value value) {
        int count = Numbers.integer(value);
        if (count < 2 || count > Study.MAX_CASES) {
            throw value.expected("from 2 to " + Study.MAX_CASES + " values");
        }
        return count;
    }

    private static Line quantities(Measure from, Measure to) {
        return new Line(tame(from.number()), tame(to.inUnitOf(from)), from, number -> {
            BigDecimal rounded = number.round(DIGITS).stripTrailingZeros();
            String digits = Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
            return (digits + " " + from.unit()).strip();
        });
    }

    /** Within the range of a double, so that no sum has thousands of digits. */
    private static BigDecimal tame(BigDecimal number) {
        return BigDecimal.valueOf(number.doubleValue());
    }

    /** Steps follow the calendar of the dates' time scale, so a leap second does not move midnight. */
    private static Line calendar(Measure from, Measure to) {
        Matcher first = SCALE.matcher(from.text());
        Matcher last = SCALE.matcher(to.text());
        boolean scaled = first.matches() && last.matches() && first.group(2).equalsIgnoreCase(last.group(2));
        String scale = scaled ? " " + first.group(2).toUpperCase(Locale.ROOT) : "";
        return new Line(
                calendarSeconds(scaled ? first.group(1) : from.text()),
                calendarSeconds(scaled ? last.group(1) : to.text()),
                SECOND,
                seconds -> {
                    long millis = seconds.movePointRight(3)
                            .setScale(0, RoundingMode.HALF_EVEN)
                            .longValue();
                    return Instant.ofEpochMilli(millis).toString().replaceFirst("(T00:00:00)?Z", "") + scale;
                });
    }

    private static BigDecimal calendarSeconds(String date) {
        return BigDecimal.valueOf(
                Instant.parse(Dates.utcText(Dates.parse(date)) + "Z").toEpochMilli(), 3);
    }

    private static List<BigDecimal> stepped(Line line, Measure step, Value value) {
        if (!step.isLike(line.unit())) {
            throw value.mistake("the step " + Words.quote(step.text()) + " must be in a unit such as "
                    + (line.unit().unit().isEmpty() ? "that of 'from', which has none" : unitLike(line)));
        }
        BigDecimal size = tame(step.inUnitOf(line.unit()));
        BigDecimal span = line.to().subtract(line.from());
        if (size.signum() == 0 || (size.signum() < 0 && span.signum() > 0)) {
            throw value.mistake("the step " + Words.quote(step.text()) + " never leads from 'from' to 'to'");
        }
        BigDecimal steps = span.divide(size, MathContext.DECIMAL128).abs().add(SLACK);
        if (steps.compareTo(BigDecimal.valueOf(Study.MAX_CASES)) >= 0) {
            throw value.mistake("the range has more values than the limit of " + Study.MAX_CASES);
        }
        BigDecimal signed = span.signum() < 0 ? size.abs().negate() : size;
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> line.from().add(signed.multiply(BigDecimal.valueOf(i))))
                .toList();
    }

    private static String unitLike(Line line) {
        return line.unit().equals(SECOND) ? "d, h or s" : line.unit().unit();
    }

    private static List<BigDecimal> counted(Line line, int count) {
        BigDecimal span = line.to().subtract(line.from());
        return IntStream.range(0, count)
                .mapToObj(i -> span.multiply(BigDecimal.valueOf(i))
                        .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)
                        .add(line.from()))
                .toList();
    }

    /** The values between the ends keep 12 digits, so that a power of ten is written as one. */
    private static List<BigDecimal> geometric(Line line, int count) {
        double low = StrictMath.log(line.from().doubleValue());
        double high = StrictMath.log(line.to().doubleValue());
        List<BigDecimal> numbers = new ArrayList<>(List.of(line.from()));
        for (int i = 1; i < count - 1; i++) {
            numbers.add(new BigDecimal(StrictMath.exp(low + (high - low) * i / (count - 1)), new MathContext(12)));
        }
        numbers.add(line.to());
        return numbers;
    }
}
