package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhobosOutboundTest {
    /** Samokhin's thesis (2020) delivers 1162.70 kg. */
    @Test
    void deliversThePublishedMassAndVerifies(@TempDir Path folder) throws Exception {
        Host.Run run = run(folder, "solve", Host.example("phobos-outbound"), "--out", ".")
                .exits(0);
        assertThat(run.out())
                .contains("burn fregat", "burn hall", "burn braking", "reach phobos", "C3", "Certificate: passed");

        JsonNode solution = Host.JSON.readTree(folder.resolve("solution.json").toFile());
        assertThat(solution.get("status").asText()).isEqualTo("optimal");
        assertThat(solution.get("finalMassKg").asDouble()).isGreaterThanOrEqualTo(1162.0);
        run(folder, "verify", "solution.json").exits(0);
    }
}
