package org.stickney.api.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;

class DatesTest {

    @ParameterizedTest
    @CsvSource({
        "2026-10-23, 2026-10-23T00:00:00.000",
        "' 2026-1-3 utc ', 2026-01-03T00:00:00.000",
        "2026-10-23 4:05, 2026-10-23T04:05:00.000",
        "2026-10-23T04:05:06.7Z, 2026-10-23T04:05:06.700",
        "2026-12-31T23:59:59.9996, 2027-01-01T00:00:00.000",
        "2026-10-23T00:00:37 TAI, 2026-10-23T00:00:00.000",
        "2026-10-23T00:01:09.184 TT, 2026-10-23T00:00:00.000",
        "2026/10/23, 2026-10-23T00:00:00.000",
        "03.10.2026 04:05, 2026-10-03T04:05:00.000",
        "23 Oct 2026 04:05:06.700, 2026-10-23T04:05:06.700",
        "2026-Oct-23 00:00:37 TAI, 2026-10-23T00:00:00.000",
        "'September 3, 2026', 2026-09-03T00:00:00.000",
        "JD 2451545.0 TT, 2000-01-01T11:58:55.816",
        "JD 2461336.5, 2026-10-23T00:00:00.000",
        "mjd61336.25, 2026-10-23T06:00:00.000",
        "2016-12-31T23:59:60.5, 2016-12-31T23:59:60.500",
        "1965-03-01T01:02:03, 1965-03-01T01:02:03.000"
    })
    void readsEachForm(String text, String utc) {
        assertThat(Dates.utcText(Dates.parse(text))).isEqualTo(utc);
    }

    @ParameterizedTest
    @CsvSource({
        "'', write 2026-10-23",
        "23/10/2026, write 2026-10-23",
        "03/10/2026, the day or the month",
        "23 Okt 2026, write 2026-10-23",
        "10.23.2026, no such day",
        "2461336.5, JD 2461336.5",
        "2026-10-23 TCB, 'TDB, TT, TAI or GPS'",
        "2026-10-23T04:05+02:00 TDB, only UTC has time zones",
        "2026-10-23T04:05+25:00, no such time zone",
        "2025-366, no such day",
        "2026-02-29, no such day",
        "2026-13-01, no such day",
        "2026-10-23T24:00, hour must be below 24",
        "2017-12-31T23:59:60, no second 60",
        "2016-12-31T23:59:60 TT, no second 60",
        "2016-12-31T23:59:61, no second 61",
        "JD 61336, outside 1583 to 9999",
        "MJD 999999999, outside 1583 to 9999"
    })
    void namesWhatIsWrong(String text, String cause) {
        assertThatThrownBy(() -> Dates.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'" + text + "' is not a date", cause);
    }

    /** 2025-03-18 is day 77, the Tuesday of week 12, and begins at JD 2460752.5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A.D. 2025-Mar-18 12:40:32.0000 TDB                    | 2025-03-18T12:40:32 TDB
            2460753.028148148 = A.D. 2025-Mar-18 12:40:32.0000 TDB | 2025-03-18T12:40:32 TDB
            2025-Mar-18 12:40 UT                                  | 2025-03-18T12:40
            2025-Mar-18.75 (TDB)                                  | 2025-03-18T18:00 TDB
            2460753.028 TDB                                       | 2025-03-18T12:40:19.2 TDB
            2460753.028 JDTDB                                     | 2025-03-18T12:40:19.2 TDB
            JDTDB 2460753.028                                     | 2025-03-18T12:40:19.2 TDB
            JDT 2460752.5                                         | 2025-03-18 TT
            2025 Sept. 30.25 TT                                   | 2025-09-30T06:00 TT
            2025 MAR 18 12:40:32.000 (TDT)                        | 2025-03-18T12:40:32 TT
            2025 MAR 18 12:40:32 ET                               | 2025-03-18T12:40:32 TDB
            2025-03-18 12:40:32 ::TDB                             | 2025-03-18T12:40:32 TDB
            @2025-MAR-18/12:40:32                                 | 2025-03-18T12:40:32
            2025-077 // 12:40:32.5                                | 2025-03-18T12:40:32.5
            2025-077::12:40:32                                    | 2025-03-18T12:40:32
            18 Mar 2025 12:40:32.000 UTCG                         | 2025-03-18T12:40:32
            18 Mar 2025 12:40:32.000 TAIG                         | 2025-03-18T12:40:32 TAI
            2025-03-18T12:40:32 GPS                               | 2025-03-18T12:40:51 TAI
            2025-077T12:40:32                                     | 2025-03-18T12:40:32
            2025-W12-2T12:40:32,5Z                                | 2025-03-18T12:40:32.5
            20250318T124032Z                                      | 2025-03-18T12:40:32
            2025-03-18T12                                         | 2025-03-18T12:00
            2025-03-18T12:40:32+00:00                             | 2025-03-18T12:40:32
            2025-03-19T01:10:32+1230                              | 2025-03-18T12:40:32
            2025-03-18 07:40 UTC-5                                | 2025-03-18T12:40
            2017-01-01T00:59:60+01:00                             | 2016-12-31T23:59:60
            """)
    void readsWhatOtherToolsWrite(String text, String plain) {
        assertThat(Dates.parse(text)).isEqualTo(Dates.parse(plain));
    }

    /** The GPS epoch is at 19 s, and J2000 at 32 s. */
    @ParameterizedTest
    @CsvSource({
        "1972-01-01, 10",
        "1980-01-06, 19",
        "1990-06-01, 25",
        "2000-01-01, 32",
        "2012-06-30, 34",
        "2012-07-01, 35",
        "2016-12-31, 36",
        "2017-01-01, 37",
        "2060-01-01, 37"
    })
    void knowsTheLeapSeconds(String day, double taiMinusUtc) {
        assertThat(Dates.parse(day).durationFrom(Dates.parse(day + " TAI"))).isEqualTo(taiMinusUtc);
    }

    @Test
    void countsTdbSecondsFromJ2000() {
        assertThat(Dates.tdbSeconds(Dates.parse("2000-01-01T12:00 TDB"))).isCloseTo(0, within(1e-15));
        assertThat(Dates.tdbSeconds(Dates.parse("JD 2461336.5 TDB"))).isEqualTo(9791.5 * 86400);
        // TDB runs furthest ahead of TT, by 1.66 ms, a quarter of a year after perihelion.
        assertThat(Dates.tdbSeconds(Dates.parse("2000-04-03T12:00 TT"))).isCloseTo(93 * 86400 + 1.66e-3, within(2e-5));
    }

    @Test
    void aJulianDateKeepsDigitsThatADoubleWouldLose() {
        assertThat(Dates.parse("JD 2461336.500000000001 TT").durationFrom(Dates.parse("2026-10-23 TT")))
                .isCloseTo(8.64e-8, within(1e-17));
    }

    @Test
    void tdbSecondsSurviveTheRoundTrip() {
        Random random = new Random(3);
        for (int i = 0; i < 5000; i++) {
            double seconds = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(11));
            AbsoluteDate date = Dates.ofTdbSeconds(seconds);
            assertThat(Dates.tdbSeconds(date)).isCloseTo(seconds, within(1e-15));
        }
    }

    @Test
    void randomDamageGivesADateThatReadsBackOrBadInput() {
        String[] sound = {
            "2026-10-23",
            "2016-12-31T23:59:60.5Z",
            "2026-10-23 04:05:06.789 TDB",
            "JD 2461336.5 TT",
            "MJD 61336",
            "23 Oct 2026"
        };
        String[] pieces = {
            "0", "1", "6", "9", "99999999999", "-", "+", ":", ".", ",", " ", "T", "e9", "NaN", "\u0663", "", ""
        };
        Random random = new Random(4);
        int read = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder text = new StringBuilder(sound[random.nextInt(sound.length)]);
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), pieces[random.nextInt(pieces.length)]);
            }
            AbsoluteDate date;
            try {
                date = Dates.parse(text.toString());
            } catch (InputException refused) {
                continue;
            }
            read++;
            assertThat(Dates.parse(Dates.utcText(date)).durationFrom(date))
                    .as("%s", text)
                    .isCloseTo(0, within(1e-3));
        }
        assertThat(read).isBetween(1000, 15_000);
    }
}
