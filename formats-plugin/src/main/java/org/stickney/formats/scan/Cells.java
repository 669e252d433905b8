package org.stickney.formats.scan;

import java.util.List;
import java.util.Locale;
import org.orekit.utils.Constants;
import org.stickney.api.scan.Transfer;
import org.stickney.api.time.Dates;

/** The text of numbers, dates and names, the same in every locale. */
final class Cells {
    static final double DAY = Constants.JULIAN_DAY;
    static final double KM = 1000;

    private Cells() {}

    /** To the second. */
    static String utc(double tdbSeconds) {
        return Dates.ofTdbSeconds(tdbSeconds).toStringWithoutUtcOffset(Dates.utc(), 0);
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Rounds to so many decimals, and drops zeros at the end. A grid has too many numbers for a formatter. */
    static StringBuilder append(StringBuilder text, double value, int decimals) {
        long unit = 1;
        for (int i = 0; i < decimals; i++) {
            unit *= 10;
        }
        if (Math.abs(value) * unit > 1e18) {
            return text.append(value);
        }
        long rest = Math.round(Math.abs(value) * unit);
        text.append(value < 0 && rest > 0 ? "-" : "").append(rest / unit);
        rest %= unit;
        if (rest > 0) {
            text.append('.');
        }
        while (rest > 0) {
            unit /= 10;
            text.append((char) ('0' + rest / unit));
            rest %= unit;
        }
        return text;
    }

    static String number(double value, int decimals) {
        return append(new StringBuilder(), value, decimals).toString();
    }

    /** In Roman numerals; empty if it is not known. */
    static String type(Transfer transfer) {
        String ones = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
                .get(transfer.type() % 10);
        return transfer.type() < 40 ? "X".repeat(transfer.type() / 10) + ones : Integer.toString(transfer.type());
    }
}
