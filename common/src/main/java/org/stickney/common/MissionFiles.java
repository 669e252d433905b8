package org.stickney.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stickney.api.InputException;
import org.stickney.api.io.MissionFile;
import org.stickney.api.io.MissionReader;

/** Mission files named on the command line. */
public final class MissionFiles {
    private MissionFiles() {}

    public static MissionFile read(Providers providers, Path mission, List<String> overrides) {
        if (!Files.exists(mission) || Files.isDirectory(mission)) {
            throw new InputException(
                    mission + (Files.exists(mission) ? ": it is a folder, not a mission file" : ": no such file"));
        }
        List<MissionReader> readers = providers.all(MissionReader.class);
        return readers.stream()
                .filter(reader -> reader.accepts(mission))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        mission + ": no reader takes a file of this name; installed: " + Providers.ids(readers)))
                .read(mission, overrides);
    }

    /** Where a mission's results go by default. */
    public static Path outputFolder(Path mission) {
        return Path.of("out", String.valueOf(mission.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", ""));
    }
}
