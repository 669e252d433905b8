package org.stickney.host.launch;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The encoding of the standard streams. */
public final class TerminalCharset {
    private TerminalCharset() {}

    /** The locale's own; but ASCII is what a system reports when it has no locale, and UTF-8 then loses nothing. */
    public static Charset get() {
        // Java 17 names the encoding of a console in the second property, and later versions in the first.
        String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        Charset charset = name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }
}
