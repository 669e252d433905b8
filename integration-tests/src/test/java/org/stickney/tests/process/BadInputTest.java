package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.tests.process.Host.EARTH_MARS;
import static org.stickney.tests.process.Host.run;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @Test
    void noCommandShowsTheCommands() throws Exception {
        run(folder).refuses("solve", "verify", "state", "plugins");
    }

    @Test
    void helpIsAResult() throws Exception {
        assertThat(run(folder, "solve", "--help").exits(0).out()).contains("--time-limit", "--kernel", "--effort");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --optimizer  | nope       | available: direct, pontryagin
            --solver     | nope       | newton
            --propagator | nope       | fast
            --ephemeris  | nope       | available: builtin
            --ephemeris  | spk        | needs a --kernel
            --threads    | 0          | at least 1
            --effort     | 0          | '0' is not a whole number from 1 to 8
            --effort     | 9          | '9' is not a whole number from 1 to 8
            --effort     | 1.5        | --effort
            --time-limit | soon       | is not a time
            --guess      | gone.json  | gone.json
            --kernel     | gone.bsp   | gone.bsp
            --plugins    | gone       | no such folder
            --set        | mass=-1 kg | mass
            --tiem-limit | 1s         | Unknown option
            """)
    void badOptionIsNamedAndNothingIsWritten(String option, String value, String cause) throws Exception {
        run(folder, "solve", EARTH_MARS, option, value).refuses(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void mistakeInAFileGetsFileLineAndCause() throws Exception {
        edit("0.5 N", "0.5 km");
        run(folder, "solve", "edited.yaml", "--json").refuses("edited.yaml:9:", "thrust");
    }

    @Test
    void mistakeThatOnlyTheOptimizerFindsIsLocatedToo() throws Exception {
        edit("thrust: 0.5 N", "model: warp, thrust: 0.5 N");
        run(folder, "solve", "edited.yaml").refuses("edited.yaml:9:", "warp", "constant");
    }

    @Test
    void missingMission() throws Exception {
        run(folder, "solve", "gone.yaml").refuses("gone.yaml: no such file");
    }

    @Test
    void unwritableOutputIsFoundBeforeSolving() throws Exception {
        Files.writeString(folder.resolve("taken"), "");
        Host.Run run = run(folder, "solve", EARTH_MARS, "--out", "taken");
        run.refuses("taken is not a folder");
        assertThat(run.err()).hasLineCount(1);
    }

    @Test
    void unreadableSolution() throws Exception {
        Files.writeString(folder.resolve("cut.json"), "{\"format\": 1, \"status\": \"opt");
        run(folder, "verify", "cut.json").refuses("cut.json");
    }

    private void edit(String from, String to) throws Exception {
        Files.writeString(
                folder.resolve("edited.yaml"),
                Files.readString(Path.of(EARTH_MARS)).replace(from, to));
    }
}
