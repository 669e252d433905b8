package org.stickney.host.command;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the shell needs of the framework: a command language, and the job service's configuration. */
public interface Console {
    /** Makes the named public methods of an object commands. */
    void open(Object commands, List<String> names, PrintStream out, PrintStream err);

    /**
     * Runs a line, and returns its value as text, if it has one.
     *
     * @throws org.stickney.api.InputException if the line is not understood, or one of the framework's commands fails
     */
    Optional<String> execute(String line);

    /** Sets a role's provider or, given none, leaves it to the ranking. Returns when that is in force. */
    void configure(String role, @Nullable String id) throws InterruptedException;
}
