package org.stickney.host.command;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code 60s}, {@code 1.5 min} or {@code 2h}. A bare number is seconds. */
final class TimeLimit implements ITypeConverter<Duration> {
    private static final Pattern FORM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|s|sec|m|min|h|d|)");
    private static final Duration LONGEST = Duration.ofDays(365);

    @Override
    public Duration convert(String text) {
        Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!form.matches()) {
            throw new TypeConversionException("'" + text + "' is not a time such as 60s, 5min or 2h");
        }
        double unitMillis = switch (form.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60e3;
            case "h" -> 3600e3;
            case "d" -> 86400e3;
            default -> 1e3;
        };
        double millis = Double.parseDouble(form.group(1)) * unitMillis;
        if (millis < 1 || millis > LONGEST.toMillis()) {
            throw new TypeConversionException("'" + text + "' is not between 1 ms and 365 d");
        }
        return Duration.ofMillis(Math.round(millis));
    }
}
