package org.stickney.ephemeris;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference data kept outside the repository. Asking for it where it is absent skips the test. */
public final class SharedData {

    private SharedData() {}

    public static Path file(String name) {
        Path file = Path.of(System.getProperty("stickney.shared", "../../shared"), "ephemeris", name);
        assumeTrue(Files.exists(file), () -> "the reference file " + file + " is absent");
        return file;
    }

    public static Path kernel(String name) {
        return file("spk/" + name);
    }
}
