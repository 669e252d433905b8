package org.stickney.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each block of code in the guides is an excerpt of a file that is built and run. */
class GuidesTest {
    private static final Pattern BLOCK = Pattern.compile("```(?:java|xml|yaml)\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"embedding.md", "plug-ins.md"})
    void showsOnlyCodeThatRuns(String guide) throws IOException {
        StringBuilder sources = new StringBuilder();
        for (String folder : List.of(
                "../examples/host-application",
                "../examples/radioisotope-thruster",
                "../integration-tests/src/test",
                "../optimizer-plugin/src/test/java/org/stickney/optimizer/conditions",
                "src/test")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(GuidesTest::isSource).toList()) {
                    sources.append(squeezed(Files.readString(file)));
                }
            }
        }
        List<String> blocks = BLOCK.matcher(Files.readString(Path.of("../docs", guide)))
                .results()
                .map(block -> squeezed(block.group(1)))
                .toList();
        assertThat(blocks).isNotEmpty().allMatch(block -> sources.indexOf(block) >= 0, "is an excerpt");
    }

    private static boolean isSource(Path file) {
        return file.getFileName().toString().matches(".*\\.(java|yaml)|pom\\.xml");
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }
}
