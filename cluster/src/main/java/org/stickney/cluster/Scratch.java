package org.stickney.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Temporary files that last until the JVM ends. */
final class Scratch {
    private Scratch() {}

    static Path folder() throws IOException {
        Path folder = Files.createTempDirectory("stickney-cluster-");
        folder.toFile().deleteOnExit();
        return folder;
    }

    static void copy(InputStream content, Path file) throws IOException {
        file.toFile().deleteOnExit();
        Files.copy(content, file);
    }
}
