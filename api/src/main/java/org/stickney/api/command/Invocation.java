package org.stickney.api.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;

/** One run of a command: what the user typed, and what the host lends. */
@ProviderType
public interface Invocation {
    /** The text given for an argument of the {@link Syntax}, by its name; {@code "true"} for a flag that is set. */
    Optional<String> value(String name);

    /** The one that the user chose, with any kernels laid over it; otherwise the host's default. */
    Ephemeris ephemeris();

    /** The providers of a service, the best-ranked first. */
    <T extends Provider> List<T> providers(Class<T> service);

    /** Shows a line on standard error. */
    void progress(String line);

    /** Writes a file, whole or not at all, to the output folder: {@code out/} and the command's name by default. */
    void save(String fileName, Content content);

    /** What goes into a file. The host closes the stream. */
    interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }
}
