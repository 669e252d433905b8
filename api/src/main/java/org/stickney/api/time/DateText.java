package org.stickney.api.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.stickney.api.InputException;

/** The written forms of a date. Digits are read in decimal, so a Julian date loses nothing to a double. */
final class DateText {

    private static final String SCALE = "\\s*(?<scale>UTC|Z|TDB|TT|TAI|GPS)?";
    private static final String ZONE = "(?:\\s*(?:UTC)?(?<sign>[-+])(?<zone>\\d\\d?)(?::?(?<zoneMinute>\\d\\d))?)";
    private static final Pattern CALENDAR = Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d?)-(?<day>\\d\\d?)"
            + "(?:(?<fraction>\\.\\d{1,30})|(?:T|\\s+)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d(?:\\.\\d{1,30})?))?" + ZONE + "?)?" + SCALE);
    private static final Pattern JULIAN =
            Pattern.compile("(?<kind>M?JD)\\s*(?<days>[-+]?\\d{1,9}(?:\\.\\d{0,30})?)" + SCALE);

    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86400);
    private static final BigDecimal JD_MINUS_MJD = new BigDecimal("2400000.5");
    private static final int MJD_OF_1970 = 40587;

    private DateText() {}

    static AbsoluteDate parse(String text, TimeScales scales) {
        String upper = DateDialects.plain(text);
        Matcher calendar = CALENDAR.matcher(upper);
        if (calendar.matches()) {
            return calendarDate(text, calendar, scale(calendar, scales));
        }
        Matcher julian = JULIAN.matcher(upper);
        if (julian.matches()) {
            return julianDate(text, julian, scale(julian, scales));
        }
        Optional<Matcher> reordered =
                Days.inIsoOrder(upper).map(CALENDAR::matcher).filter(Matcher::matches);
        if (reordered.isPresent()) {
            return calendarDate(text, reordered.get(), scale(reordered.get(), scales));
        }
        if (upper.matches("\\d{7}(\\.\\d*)?")) {
            throw notADate(text, "write JD " + upper + " if it is UTC, or " + upper + " TDB as Horizons means it");
        }
        if (upper.matches("(?s)\\d\\d?[-/]\\d\\d?[-/]\\d\\d.*")) {
            throw notADate(text, "countries differ on whether the day or the month is first; write 2026-10-23");
        }
        throw notADate(
                text,
                "write 2026-10-23, 2026-10-23T04:05:06.7, JD 2461336.5 or MJD 61336,"
                        + " followed by TDB, TT, TAI or GPS unless it is UTC");
    }

    private static TimeScale scale(Matcher fields, TimeScales scales) {
        return switch (field(fields, "scale", "UTC")) {
            case "TDB" -> scales.getTDB();
            case "TT" -> scales.getTT();
            case "TAI" -> scales.getTAI();
            case "GPS" -> scales.getGPS();
            default -> scales.getUTC();
        };
    }

    private static AbsoluteDate calendarDate(String text, Matcher fields, TimeScale scale) {
        LocalDate day;
        try {
            day = LocalDate.of(number(fields, "year"), number(fields, "month"), number(fields, "day"));
        } catch (DateTimeException e) {
            throw notADate(text, "the calendar has no such day");
        }
        if (fields.group("fraction") != null) {
            BigDecimal seconds = new BigDecimal(fields.group("fraction")).multiply(SECONDS_PER_DAY);
            return new AbsoluteDate(components(text, day), new TimeComponents(offset(seconds)), scale);
        }
        int hour = number(fields, "hour");
        int minute = number(fields, "minute");
        if (hour > 23 || minute > 59) {
            throw notADate(text, "the hour must be below 24 and the minute below 60");
        }
        LocalDateTime clock = day.atTime(hour, minute).minusMinutes(minutesAheadOfUtc(text, fields));
        DateComponents date = components(text, clock.toLocalDate());
        AbsoluteDate minuteStart =
                new AbsoluteDate(date, new TimeComponents(clock.getHour(), clock.getMinute(), 0.0), scale);
        BigDecimal second = new BigDecimal(field(fields, "second", "0"));
        if (second.intValue() >= scale.minuteDuration(minuteStart.shiftedBy(30))) {
            throw notADate(text, "that minute has no second " + second.intValue());
        }
        if (second.intValue() >= 60) {
            return minuteStart.shiftedBy(offset(second));
        }
        return new AbsoluteDate(date, new TimeComponents(clock.getHour(), clock.getMinute(), offset(second)), scale);
    }

    private static int minutesAheadOfUtc(String text, Matcher fields) {
        if (fields.group("zone") != null && !field(fields, "scale", "UTC").equals("UTC")) {
            throw notADate(text, "only UTC has time zones");
        }
        if (number(fields, "zone") > 14 || number(fields, "zoneMinute") > 59) {
            throw notADate(text, "there is no such time zone");
        }
        int minutes = 60 * number(fields, "zone") + number(fields, "zoneMinute");
        return field(fields, "sign", "+").equals("+") ? minutes : -minutes;
    }

    private static AbsoluteDate julianDate(String text, Matcher fields, TimeScale scale) {
        BigDecimal days = new BigDecimal(fields.group("days"));
        BigDecimal mjd = fields.group("kind").equals("JD") ? days.subtract(JD_MINUS_MJD) : days;
        BigDecimal whole = mjd.setScale(0, RoundingMode.FLOOR);
        BigDecimal secondOfDay = mjd.subtract(whole).multiply(SECONDS_PER_DAY);
        LocalDate day = LocalDate.ofEpochDay(whole.longValue() - MJD_OF_1970);
        return new AbsoluteDate(components(text, day), new TimeComponents(offset(secondOfDay)), scale);
    }

    private static DateComponents components(String text, LocalDate day) {
        if (day.getYear() < 1583 || day.getYear() > 9999) {
            throw notADate(text, "it falls in the year " + day.getYear() + ", outside 1583 to 9999");
        }
        return new DateComponents(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
    }

    private static TimeOffset offset(BigDecimal seconds) {
        long attoseconds = seconds.remainder(BigDecimal.ONE).movePointRight(18).longValue();
        return new TimeOffset(seconds.longValue(), attoseconds);
    }

    private static int number(Matcher fields, String name) {
        return Integer.parseInt(field(fields, name, "0"));
    }

    private static String field(Matcher fields, String name, String absent) {
        return Objects.requireNonNullElse(fields.group(name), absent);
    }

    private static InputException notADate(String text, String cause) {
        return new InputException("'" + text + "' is not a date: " + cause);
    }
}
