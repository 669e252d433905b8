package org.stickney.host.command;

import java.nio.file.Files;
import java.nio.file.Path;

/** Paths with backslashes, in the shell and on other systems. */
final class WindowsPaths {
    /** What a backslash may escape in the shell. Before anything else it is itself. */
    private static final String SPECIAL = " \t'\"\\$;|&#()[]{}<>";

    private WindowsPaths() {}

    /** A shell line in which the backslashes of paths are doubled, so that Gogo leaves one of each. */
    static String escaped(String line) {
        StringBuilder out = new StringBuilder();
        char quote = 0;
        int i = 0;
        while (i < line.length()) {
            char c = line.charAt(i);
            String rest = line.substring(i);
            boolean beginsWord = i == 0 || " \t=\"".indexOf(line.charAt(i - 1)) >= 0;
            if (c != '\\' || quote == '\'') {
                quote = c == quote ? 0 : quote == 0 && (c == '\'' || c == '"') ? c : quote;
                out.append(c);
                i++;
            } else if (beginsWord && rest.matches("\\\\\\\\\\w.*")) { // a network share: \\server\folder
                out.append("\\\\\\\\");
                i += 2;
            } else if (rest.length() > 1 && SPECIAL.indexOf(rest.charAt(1)) >= 0) {
                out.append(rest, 0, 2);
                i += 2;
            } else {
                out.append("\\\\");
                i++;
            }
        }
        return out.toString();
    }

    /** The path as it is written; or with slashes, if only then is there such a file. */
    static Path path(String written) {
        Path path = Path.of(written);
        Path slashed = Path.of(written.replace('\\', '/'));
        return Files.exists(path) || !Files.exists(slashed) ? path : slashed;
    }
}
