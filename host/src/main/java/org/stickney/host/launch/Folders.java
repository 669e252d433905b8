package org.stickney.host.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Removes scratch files. */
final class Folders {
    private Folders() {}

    /** A file or a whole folder, if it is there. */
    static void delete(Path path) throws IOException {
        if (Files.notExists(path)) {
            return;
        }
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                // A class archive is read-only, which on Windows forbids deleting it.
                if (Files.isRegularFile(file) && !Files.isWritable(file)) {
                    file.toFile().setWritable(true);
                }
                Files.deleteIfExists(file);
            }
        }
    }
}
