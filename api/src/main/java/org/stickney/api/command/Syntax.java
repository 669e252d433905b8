package org.stickney.api.command;

import java.util.List;
import java.util.Set;

/**
 * What a command accepts, beside {@code --help}, {@code --json}, {@code --verbose} and {@code --plugins}.
 *
 * @param summary one sentence, for the list of commands
 * @param examples whole command lines, for the command's help
 */
public record Syntax(String summary, List<Argument> arguments, Set<Need> needs, List<String> examples) {
    public Syntax {
        arguments = List.copyOf(arguments);
        needs = Set.copyOf(needs);
        examples = List.copyOf(examples);
    }

    /** What brings options of the host with it. */
    public enum Need {
        /** {@code --ephemeris} and {@code --kernel}, for {@link Invocation#ephemeris()}. */
        EPHEMERIS,
        /** {@code --out}, for {@link Invocation#save}. */
        OUTPUT
    }

    /**
     * An option or an operand. Each may be given once.
     *
     * @param name an option's, as {@code --at}; or without dashes an operand's, as {@code BODY}
     * @param label what the help calls the value; empty for an option that takes none
     */
    public record Argument(String name, String label, boolean required, String description) {
        public static Argument operand(String name, String description) {
            return new Argument(name, name, true, description);
        }

        public static Argument required(String name, String label, String description) {
            return new Argument(name, label, true, description);
        }

        public static Argument optional(String name, String label, String description) {
            return new Argument(name, label, false, description);
        }

        public static Argument flag(String name, String description) {
            return new Argument(name, "", false, description);
        }
    }
}
