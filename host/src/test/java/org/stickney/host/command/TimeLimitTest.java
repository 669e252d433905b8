package org.stickney.host.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class TimeLimitTest {
    @ParameterizedTest
    @CsvSource({"60s, PT1M", "90, PT1M30S", "1.5 min, PT1M30S", "5m, PT5M", "2H, PT2H", "250ms, PT0.25S", ".5d, PT12H"})
    void reads(String text, Duration expected) {
        assertThat(new TimeLimit().convert(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0s", "-1s", "NaN", "5 kg", "99999999999999999999999h"})
    void refuses(String text) {
        assertThatThrownBy(() -> new TimeLimit().convert(text))
                .isInstanceOf(TypeConversionException.class)
                .hasMessageContaining("'" + text + "'");
    }
}
