package org.stickney.api.study;

import java.nio.file.Path;
import org.stickney.api.Provider;

/** Reads one format of study file. */
public interface StudyReader extends Provider {
    boolean accepts(Path file);

    /**
     * Reads a study, but not its mission.
     *
     * @throws org.stickney.api.InputException with the file, the line and the cause
     */
    Study read(Path file);
}
