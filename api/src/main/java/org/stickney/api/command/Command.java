package org.stickney.api.command;

import org.stickney.api.Provider;

/**
 * A command of the host, named by its {@link #id()}. The host parses the arguments, prints the result and chooses the
 * exit code. It asks for this service only when none of its own commands is named, and its own names win.
 */
public interface Command extends Provider {
    Syntax syntax();

    /**
     * Does the work, on the caller's thread.
     *
     * @throws org.stickney.api.InputException for bad input, which exits with 2; anything else exits with 1
     */
    Result run(Invocation invocation);
}
