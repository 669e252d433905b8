package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PhobosOutboundTest {
    /** Samokhin's thesis (2020) delivers 1162.70 kg. The tutorial solves a copy of the example. */
    @Test
    void deliversThePublishedMassAndVerifies() throws Exception {
        Manual manual = Manual.followed();
        assertThat(manual.folder().resolve("phobos.yaml"))
                .content()
                .endsWith(Files.readString(Path.of(Host.example("phobos-outbound"))));
        assertThat(manual.run("stickney solve phobos.yaml").exits(0).out())
                .contains("burn fregat", "burn hall", "burn braking", "reach phobos", "C3", "Certificate: passed");
        JsonNode solution = Host.JSON.readTree(
                manual.folder().resolve("out/phobos/solution.json").toFile());
        assertThat(solution.get("status").asText()).isEqualTo("optimal");
        assertThat(solution.get("finalMassKg").asDouble()).isGreaterThanOrEqualTo(1162.0);
        manual.run("stickney verify out/phobos/solution.json").exits(0);
    }
}
