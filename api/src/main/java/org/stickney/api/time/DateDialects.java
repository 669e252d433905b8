package org.stickney.api.time;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Rewrites what Horizons, SPICE, STK and ISO 8601 put around a day, so that one grammar reads them all. */
final class DateDialects {
    private record Rewrite(Pattern written, String plain) {
        Rewrite(String written, String plain) {
            this(Pattern.compile(written), plain);
        }
    }

    private static final String DAYS = "\\d{1,9}(?:\\.\\d*)?";

    /** In the order in which they apply. */
    private static final List<Rewrite> REWRITES = List.of(
            // Horizons prints the Julian date before the calendar date, and the era. A text kernel has an @.
            new Rewrite("^(?:(?:" + DAYS + " ?= ?)?A\\.? ?D\\.? |@)", ""),
            new Rewrite(" ?(?:\\( ?([A-Z]{2,4}) ?\\)|::([A-Z]{2,4}))$", " $1$2"),
            new Rewrite("^(" + DAYS + ") ?(M?JD) ?([A-Z]*)$", "$2 $1 $3"),
            new Rewrite("^(M?JD) ?([A-Z]{1,3}) ?(" + DAYS + ")$", "$1 $3 $2"),
            new Rewrite("^(\\d{7}(?:\\.\\d*)? ?[A-Z]{2,4})$", "JD $1"),
            // STK adds a G for Gregorian. ET and CT are older names of TDB, and the MPC's JDT is in TT.
            new Rewrite("(?<![A-Z])(UTC|TAI|TDT|TDB|GPS)G$", "$1"),
            new Rewrite("(?<![A-Z])(?:ET|CT)$", "TDB"),
            new Rewrite("(?<![A-Z])TDT$|(?<=^JD .{1,40} )T$", "TT"),
            new Rewrite("(?<![A-Z])(?:UT|GMT)$", "UTC"),
            // SPICE's separators between the day and the time
            new Rewrite(" ?(?://|::) ?|(?<=\\d)/(?=\\d\\d?:)", " "),
            // ISO 8601's basic format, its hour alone, and its decimal comma
            new Rewrite("^(\\d{4})(\\d\\d)(\\d\\d)(?=T|$| )", "$1-$2-$3"),
            new Rewrite("(?<=\\dT)(\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)", "$1:$2:$3"),
            new Rewrite("(?<=\\dT)(\\d\\d)(\\d\\d)(?![\\d:])", "$1:$2"),
            new Rewrite("(?<=\\dT)(\\d\\d)(?=$|[-+Z ])", "$1:00"),
            new Rewrite("(?<=:\\d\\d:\\d\\d),(?=\\d)", "."));

    private DateDialects() {}

    /** In upper case, with single spaces. */
    static String plain(String text) {
        String plain =
                text.toUpperCase(Locale.ROOT).replaceAll("[\\s\\h]+", " ").strip();
        for (Rewrite rewrite : REWRITES) {
            plain = rewrite.written().matcher(plain).replaceAll(rewrite.plain()).strip();
        }
        return plain;
    }
}
