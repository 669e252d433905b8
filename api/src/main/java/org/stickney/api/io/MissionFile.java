package org.stickney.api.io;

import org.stickney.api.InputException;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;

/** A mission that remembers where its parts were written. */
public interface MissionFile {
    Mission mission();

    /** The same mistake, found after reading, with its file and line. */
    InputException locate(MissionException mistake);
}
