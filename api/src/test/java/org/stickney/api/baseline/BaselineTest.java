package org.stickney.api.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Jar;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class BaselineTest {
    private static final File CLASSES = new File("target/classes");
    private static final Path BASELINE = Path.of("baseline.txt");

    private static ApiTree current;

    @BeforeAll
    static void analyse() throws Exception {
        try (Jar bundle = new Jar(CLASSES)) {
            current = ApiTree.of(bundle);
        }
        if (Boolean.getBoolean("baseline.refresh")) {
            Files.writeString(BASELINE, current.text());
        }
    }

    @Test
    void everyPackagesVersionOwnsUpToItsChanges() throws Exception {
        assertThat(current.violationsOf(ApiTree.parse(Files.readString(BASELINE))))
                .as("Undo the change, or raise @Version in package-info.java; see docs/plug-ins.md")
                .isEmpty();
    }

    @Test
    void aRemovedClassNeedsAMajorVersion() throws Exception {
        try (Jar bundle = new Jar(CLASSES)) {
            bundle.remove("org/stickney/api/thruster/Expansion.class");
            assertThat(ApiTree.of(bundle).violationsOf(ApiTree.parse(current.text())))
                    .singleElement()
                    .asString()
                    .containsPattern("thruster needs version \\d+\\.0\\.0")
                    .contains("REMOVED org.stickney.api.thruster.Expansion");
        }
    }

    @Test
    void aNewAbstractMethodNeedsAMajorVersion() throws Exception {
        assertThat(current.violationsOf(formerly(" *METHOD isConstant\\(\\).*\n", "")))
                .anyMatch(line -> line.matches(".*thruster needs version \\d+\\.0\\.0.*ADDED .*isConstant.*"));
    }

    @Test
    void aChangedReturnTypeNeedsAMajorVersion() throws Exception {
        assertThat(current.violationsOf(formerly("(METHOD second\\(int,int\\)\tRETURN) double", "$1 float")))
                .anyMatch(line -> line.matches(".*thruster needs version \\d+\\.0\\.0.*REMOVED .*float.*"));
    }

    @Test
    void aNewMethodOfAClassNeedsAMinorVersion() throws Exception {
        assertThat(current.violationsOf(formerly(" *METHOD setRadial\\(.*\n", "")))
                .singleElement()
                .asString()
                .containsPattern("thruster needs version \\d+\\.[1-9]\\d*\\.0");
    }

    @Test
    void aRaisedVersionAllowsTheChange() throws Exception {
        String older = formerly(" *METHOD isConstant\\(\\).*\n", "").text();
        assertThat(current.violationsOf(ApiTree.parse(older.replaceAll("(VERSION:IGNORED) .*", "$1 0.9.0"))))
                .isEmpty();
    }

    @Test
    void aRemovedPackageIsRefused() throws Exception {
        assertThat(current.violationsOf(formerly("PACKAGE org.stickney.api.time", "PACKAGE org.stickney.api.clock")))
                .containsExactly("org.stickney.api.clock was removed");
    }

    private static ApiTree formerly(String pattern, String replacement) {
        return ApiTree.parse(current.text().replaceAll(pattern, replacement));
    }
}
