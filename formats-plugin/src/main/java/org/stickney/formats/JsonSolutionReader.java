package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.solution.Solution;
import org.stickney.formats.document.TextFile;
import org.stickney.formats.solution.SolutionDecoder;

/** Reads {@code solution.json}. */
@Component(property = Provider.ID + "=json")
@ServiceProvider(value = SolutionReader.class, resolution = Resolution.OPTIONAL)
public final class JsonSolutionReader implements SolutionReader {

    private static final int MAX_MEBIBYTES = 128;

    @Override
    public String id() {
        return "json";
    }

    @Override
    public Solution read(Path file) {
        return SolutionDecoder.decode(TextFile.read(file, MAX_MEBIBYTES), file.toString());
    }
}
