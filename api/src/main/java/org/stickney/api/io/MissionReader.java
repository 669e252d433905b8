package org.stickney.api.io;

import java.nio.file.Path;
import java.util.List;
import org.stickney.api.Provider;

/** Reads one format of mission file. */
public interface MissionReader extends Provider {
    boolean accepts(Path file);

    /**
     * Reads a mission.
     *
     * @param overrides each {@code PATH=VALUE}, applied in order before the mission is checked
     * @throws org.stickney.api.InputException with the file, the line and the cause
     */
    MissionFile read(Path file, List<String> overrides);
}
