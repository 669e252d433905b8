package org.stickney.api.mission;

import org.stickney.api.InputException;

/** A mistake at one place in a mission. Others that were found with it are its suppressed exceptions. */
public final class MissionException extends InputException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String reason;

    public MissionException(String path, String reason) {
        super(path + ": " + reason);
        this.path = path;
        this.reason = reason;
    }

    /** The place, by the keys of the mission file: {@code engines.hall.isp}, {@code timeline.2}. */
    public String path() {
        return path;
    }

    public String reason() {
        return reason;
    }
}
