package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;
import org.stickney.api.study.Factor;
import org.stickney.api.study.Study;

class StudyReadingTest {
    @TempDir
    Path folder;

    private Study read(String body) throws IOException {
        return read(("format: 1\nmission: m.yaml\n" + body).getBytes(StandardCharsets.UTF_8));
    }

    private Study read(byte[] content) throws IOException {
        Files.writeString(folder.resolve("m.yaml"), "");
        return new YamlStudyReader().read(Files.write(folder.resolve("s.yaml"), content));
    }

    private Factor axis(String values) throws IOException {
        return read("vary:\n  a.b: " + values + "\n").axes().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {from: 0.1 N, to: 0.3 N, step: 0.1 N}                  | 0.1 N; 0.2 N; 0.3 N
            {from: 0,5 N, to: 700mN, step: 100 mN}                 | 0.5 N; 0.6 N; 0.7 N
            {From: 30 d, TO: 5 d, Step: 10 d}                      | 30 d; 20 d; 10 d
            {from: 0, to: 1, count: 3}                             | 0; 0.5; 1
            {from: 0 deg, to: 90°, count: 4}                       | 0 deg; 30 deg; 60 deg; 90 deg
            {from: 1 N, to: 1 kN, count: 4, spacing: log}          | 1 N; 10 N; 100 N; 1000 N
            {from: 2016-12-31, to: 2017-01-01T12:00, step: 12 h}   | 2016-12-31; 2016-12-31T12:00:00; 2017-01-01; 2017-01-01T12:00:00
            {from: MJD 61336 TDB, to: 2026-10-25 TDB, count: 2}    | 2026-10-23 TDB; 2026-10-25 TDB
            [hall, null, {max: 3 d}, "a: b"]                       | hall; null; {"max":"3 d"}; "a: b"
            """)
    void spellsOutValues(String written, String expected) throws IOException {
        assertThat(String.join("; ", axis(written).values())).isEqualTo(expected);
    }

    @Test
    void measuresAListInTheUnitOfItsFirstValue() throws IOException {
        Factor thrust = axis("[500 mN, '1 N', 0.1 kgf]");
        assertThat(thrust.unit()).isEqualTo("mN");
        assertThat(thrust.numbers()).containsExactly(500.0, 1000.0, 980.665);
        assertThat(axis("[2000-01-02T12:00 TDB]").numbers().get(0)).isCloseTo(86_400, within(1e-6));
        assertThat(axis("[2kW.csv, 3kW.csv]").numbers()).isEmpty();
    }

    @Test
    void readsWhatAnEditorSaved() throws IOException {
        Study study = read("Format: 1\r\nMISSION: .\\m.yaml\r\nSet: {mass: 1 t}\r\nVary:\r\n  x: [1, 2]\r\nChain: 4\r\n"
                .getBytes(StandardCharsets.UTF_16));
        assertThat(study.mission().normalize()).isEqualTo(folder.resolve("m.yaml"));
        assertThat(study.fixed().get(0).values()).containsExactly("1 t");
        assertThat(study.chain()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {from: 1 N, to: 2 N}                              | needs 'step' or 'count'
            {from: 1 N, to: 2 N, stpe: 1 N}                   | did you mean 'step'
            {from: 1 N, to: 2 N, step: 1 N, count: 2}         | does not go with 'step'
            {from: 1 N, to: 2 kg, count: 2}                   | does not measure the same
            {from: 1 N, to: 2 N, step: 0 N}                   | never leads
            {from: 1 N, to: 2 N, step: -1 N}                  | never leads
            {from: 1 N, to: 2 N, step: 1e-300 N}              | limit of 100000
            {from: 1 N, to: 1 N, count: 2}                    | too close together
            {from: 2026-01-01, to: 2026-02-01, step: 2}       | d, h or s
            {from: 2026-02-30, to: 2026-03-01, step: 2 d}     | no such day
            {from: 0 N, to: 1 N, count: 3, spacing: log}      | above zero
            {from: low, to: high, count: 3}                   | neither a quantity nor a date
            {min: 1 N, max: 2 N}                              | end the path in .min or .max
            [1, 2, 3 N]                                       | each value needs its unit
            [0,5 N, 0,6 N]                                    | every comma separates
            [1 N, 1000 mN]                                    | twice
            [1 N, 2 Nn]                                       | Nn
            []                                                | expected a list
            3 N                                               | goes under 'set'
            """)
    void namesTheCauseAndThePlace(String written, String cause) {
        assertThatThrownBy(() -> axis(written))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:4:", "vary.a.b", cause);
    }

    @Test
    void reportsAllMistakesAtOnce() {
        assertThatThrownBy(() -> read("chain: 0\nset: {'t[1].x': 1}\nvary: {t.1.x: [1], a..b: [1]}\nnmae: x"))
                .hasMessageContainingAll("from 1 to 100", "also given on line 4", "joined by dots", "mean 'name'");
    }

    @Test
    void refusesOtherDocumentsAndTooManyCases() {
        assertThatThrownBy(() -> read("timeline: []")).hasMessageContaining("this is a mission, not a study");
        assertThatThrownBy(() -> read("format: 2".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("2 is not supported");
        assertThatThrownBy(() -> read("vary: {a: &r {from: 0, to: 1, count: 1000}, b: *r}"))
                .hasMessageContaining("1000000 cases, more than the limit of 100000");
        assertThatThrownBy(() -> read("vary: {a: &r [1], b: *r, c: *r, d: *r, e: *r, f: *r, g: *r, h: *r, i: *r}"))
                .hasMessageContaining("from 1 to 8");
    }
}
