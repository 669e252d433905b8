package org.stickney.quasisatellite.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;

class ArgumentsTest {
    @ParameterizedTest
    @CsvSource({
        "--altitude, 50, 270",
        "--altitude, 50 KM, 90W",
        "--altitude, 5e4m, -90deg",
        "--distance, 63km, 90 \u00b0w",
        "--distance, +63., 4.71238898038469 rad",
        "--distance, 63000 m, 630E"
    })
    void readsOnePointHoweverItIsTyped(String option, String length, String longitude) {
        Overflight point = read(Map.of(option, length, "--longitude", longitude));
        assertThat(point.distance()).isCloseTo(63e3, within(1e-9));
        assertThat(point.longitude()).isCloseTo(1.5 * Math.PI, within(1e-12));
        assertThat(point.date()).isEqualTo(Dates.parse("2027-09-15T01:02:03.457"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--altitude|50,5|decimals with a point", "--altitude|50 kg|not a length", "--altitude|NaN|not a length",
                "--altitude|-5|must be positive", "--distance|60|either", "--longitude|90N|not an angle",
                "--revolutions|1e4|whole number", "--duration|0|must be positive"
            })
    void namesTheMistake(String option, String text, String words) {
        assertThatThrownBy(
                        () -> read(new HashMap<>(Map.of(option, text)), Map.of("--altitude", "50", "--longitude", "0")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static Overflight read(Map<String, String> given) {
        return read(new HashMap<>(given), Map.of());
    }

    private static Overflight read(Map<String, String> given, Map<String, String> defaults) {
        defaults.forEach(given::putIfAbsent);
        given.putAll(Map.of("MOON", "Phobos", "--at", "2027-09-15T01:02:03.4567"));
        return Arguments.read(name -> Optional.ofNullable(given.get(name)), new BuiltinEphemeris());
    }
}
