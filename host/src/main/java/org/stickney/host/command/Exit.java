package org.stickney.host.command;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CERTIFIED = 3;

    private Exit() {}
}
