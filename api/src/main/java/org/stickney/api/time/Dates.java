package org.stickney.api.time;

import java.util.ArrayList;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/**
 * Reads, prints and converts dates with a private set of time scales, so that neither a data folder nor the host's
 * default data context is involved. UTC knows the leap seconds up to the end of 2016 and assumes none later.
 */
public final class Dates {

    /** Year and month on whose first day TAI - UTC became 10 s, 11 s, and so on (IERS Bulletin C). */
    private static final int[] UTC_STEPS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private static final TimeScales SCALES = TimeScales.of(leapSeconds(), (conventions, scales) -> List.of());
    private static final AbsoluteDate J2000_TT = new AbsoluteDate(2000, 1, 1, 12, 0, 0.0, SCALES.getTT());
    private static final TimeOffset TT_MINUS_TAI = SCALES.getTT().offsetFromTAI(J2000_TT);

    private Dates() {}

    public static TimeScale utc() {
        return SCALES.getUTC();
    }

    public static TimeScale tdb() {
        return SCALES.getTDB();
    }

    /**
     * Reads {@code 2026-10-23}, {@code 2026-10-23T04:05:06.7}, {@code JD 2461336.5} or {@code MJD 61336}. The date is
     * UTC unless it ends in {@code TDB}, {@code TT}, {@code TAI} or {@code GPS}. The forms that Horizons, SPICE, STK and
     * ISO 8601 write are read too.
     *
     * @throws org.stickney.api.InputException if the text is no such date
     */
    public static AbsoluteDate parse(String text) {
        return DateText.parse(text, SCALES);
    }

    /** Seconds of TDB since 2000-01-01T12:00:00 TDB: the time argument of ephemerides. */
    public static double tdbSeconds(AbsoluteDate date) {
        return date.accurateDurationFrom(J2000_TT).add(tdbMinusTt(date)).toDouble();
    }

    /** The inverse of {@link #tdbSeconds}. */
    public static AbsoluteDate ofTdbSeconds(double seconds) {
        AbsoluteDate asIfTt = J2000_TT.shiftedBy(seconds);
        // TDB - TT is below 2 ms and its rate below 4e-10, so two substitutions leave less than an attosecond.
        AbsoluteDate nearly = asIfTt.shiftedBy(tdbMinusTt(asIfTt).negate());
        return asIfTt.shiftedBy(tdbMinusTt(nearly).negate());
    }

    /** ISO 8601 in UTC, rounded to the millisecond, with no zone: {@code 2026-10-23T04:05:06.700}. */
    public static String utcText(AbsoluteDate date) {
        return date.toStringWithoutUtcOffset(utc(), 3);
    }

    private static TimeOffset tdbMinusTt(AbsoluteDate date) {
        return tdb().offsetFromTAI(date).subtract(TT_MINUS_TAI);
    }

    private static List<OffsetModel> leapSeconds() {
        List<OffsetModel> offsets = new ArrayList<>();
        for (int step : UTC_STEPS) {
            offsets.add(new OffsetModel(new DateComponents(step / 100, step % 100, 1), 10 + offsets.size()));
        }
        return offsets;
    }
}
