package org.stickney.api.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stickney.api.InputException;

/** The other spellings of a calendar day that can mean only one thing. */
final class Days {
    private static final String TIME = "(?<rest>(?:[T\\s].*|\\.\\d+(?:\\s.*)?)?)";
    private static final List<Pattern> FORMS = Stream.of(
                    "(?<year>\\d{4})[/.](?<month>\\d\\d?)[/.](?<day>\\d\\d?)",
                    "(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4})",
                    "(?<day>\\d\\d?)[- ](?<month>[A-Z]{3,9})[- ](?<year>\\d{4})",
                    "(?<year>\\d{4})[- ](?<month>[A-Z]{3,9})\\.?[- ](?<day>\\d\\d?)",
                    "(?<month>[A-Z]{3,9}) (?<day>\\d\\d?),? (?<year>\\d{4})")
            .map(form -> Pattern.compile(form + TIME))
            .toList();

    private static final Pattern ORDINAL = Pattern.compile("(?<year>\\d{4})[-/ ](?<day>\\d{3})" + TIME);
    private static final Pattern WEEK = Pattern.compile("(?<day>\\d{4}-W\\d\\d-\\d)" + TIME);

    private Days() {}

    /** Text in upper case, with the day that it begins with written as 2026-10-23. */
    static Optional<String> inIsoOrder(String text) {
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .map(day -> day.group("year") + "-" + month(day.group("month")) + "-" + day.group("day")
                        + day.group("rest"))
                .or(() -> counted(text));
    }

    /** A day of the year, or of a numbered week. */
    private static Optional<String> counted(String text) {
        Matcher ordinal = ORDINAL.matcher(text);
        Matcher week = WEEK.matcher(text);
        try {
            if (ordinal.matches()) {
                int year = Integer.parseInt(ordinal.group("year"));
                return Optional.of(
                        LocalDate.ofYearDay(year, Integer.parseInt(ordinal.group("day"))) + ordinal.group("rest"));
            }
            return week.matches()
                    ? Optional.of(
                            LocalDate.parse(week.group("day"), DateTimeFormatter.ISO_WEEK_DATE) + week.group("rest"))
                    : Optional.empty();
        } catch (DateTimeException e) {
            throw new InputException("'" + text + "' is not a date: the calendar has no such day", e);
        }
    }

    private static String month(String written) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(written))
                .findFirst()
                .map(month -> Integer.toString(month.getValue()))
                .orElse(written);
    }
}
