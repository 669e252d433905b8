package org.stickney.sweeps;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stickney.common.OutputFolder;

/**
 * The solution files of a sweep. A better solution waits under another name until its round is over, because the old
 * one may still be the guess of a neighbour in that round.
 */
final class CaseFiles {
    /** The folder, beside that of the cases, for the files that an upgrade did not keep. */
    static final String SUPERSEDED = "superseded";

    private static final String FOLDER = "cases";
    private static final Pattern OWN = Pattern.compile("\\d{5,}\\.json(\\.round-\\d+)?");
    private static final Pattern DRAFT = Pattern.compile("\\.draft-\\p{XDigit}+");

    private final OutputFolder folder;
    private final Path superseded;

    CaseFiles(Path sweep) throws IOException {
        folder = OutputFolder.open(sweep.resolve(FOLDER));
        superseded = sweep.resolve(SUPERSEDED);
        delete(sweep, DRAFT);
    }

    /** Relative to the sweep's folder. */
    static String path(int index) {
        return FOLDER + "/" + name(index, 0);
    }

    private static String name(int index, int round) {
        return String.format(Locale.ROOT, "%05d.json", index) + (round == 0 ? "" : ".round-" + round);
    }

    void write(int index, int round, byte[] document) {
        folder.write(name(index, round), document);
    }

    /** The file with this checksum, whether it has its final name yet or not. */
    Optional<byte[]> read(int index, int round, int checksum) {
        for (String name : List.of(name(index, 0), name(index, round))) {
            try {
                byte[] document = Files.readAllBytes(folder.file(name));
                if (Spool.checksum(document) == checksum) {
                    return Optional.of(document);
                }
            } catch (IOException absent) {
                // It may be under the other name.
            }
        }
        return Optional.empty();
    }

    /** Gives a round's solution its final name, unless it has it already. */
    void promote(int index, int round, int checksum) throws IOException {
        Path waiting = folder.file(name(index, round));
        if (round > 0 && Files.exists(waiting) && Spool.checksum(Files.readAllBytes(waiting)) == checksum) {
            Files.move(waiting, folder.file(name(index, 0)), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Moves a case's files to a folder for the version that wrote them, and returns whether there were any. */
    boolean setAside(int index, int round, String version) throws IOException {
        boolean moved = false;
        for (String name : List.of(name(index, 0), name(index, round))) {
            if (Files.exists(folder.file(name))) {
                // The version is read from a file, and must not lead out of the folder.
                Path aside = Files.createDirectories(superseded.resolve(version.replaceAll("[^\\w.+-]|^\\.", "_")));
                Files.move(folder.file(name), aside.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                moved = true;
            }
        }
        return moved;
    }

    static boolean anyIn(Path sweep) throws IOException {
        if (!Files.isDirectory(sweep.resolve(FOLDER))) {
            return false;
        }
        try (Stream<Path> files = Files.list(sweep.resolve(FOLDER))) {
            return files.anyMatch(file -> matches(file, OWN));
        }
    }

    /** Leaves files that a sweep does not write. */
    static void clear(Path sweep) throws IOException {
        delete(sweep, OWN);
    }

    private static void delete(Path sweep, Pattern names) throws IOException {
        if (Files.isDirectory(sweep.resolve(FOLDER))) {
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(sweep.resolve(FOLDER), file -> matches(file, names))) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
    }

    private static boolean matches(Path file, Pattern names) {
        return names.matcher(String.valueOf(file.getFileName())).matches();
    }
}
