package org.stickney.api.time;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The other spellings of a calendar day that can mean only one thing. */
final class Days {
    private static final String TIME = "(?<rest>(?:[T\\s].*)?)";
    private static final List<Pattern> FORMS = Stream.of(
                    "(?<year>\\d{4})[/.](?<month>\\d\\d?)[/.](?<day>\\d\\d?)",
                    "(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4})",
                    "(?<day>\\d\\d?)[- ](?<month>[A-Z]{3,9})[- ](?<year>\\d{4})",
                    "(?<year>\\d{4})[- ](?<month>[A-Z]{3,9})[- ](?<day>\\d\\d?)",
                    "(?<month>[A-Z]{3,9}) (?<day>\\d\\d?),? (?<year>\\d{4})")
            .map(form -> Pattern.compile(form + TIME))
            .toList();

    private Days() {}

    /** Text in upper case, with the day that it begins with written as 2026-10-23. */
    static Optional<String> inIsoOrder(String text) {
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .map(day -> day.group("year") + "-" + month(day.group("month")) + "-" + day.group("day")
                        + day.group("rest"));
    }

    private static String month(String written) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(written))
                .findFirst()
                .map(month -> Integer.toString(month.getValue()))
                .orElse(written);
    }
}
