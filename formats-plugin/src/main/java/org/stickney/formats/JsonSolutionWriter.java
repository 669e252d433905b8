package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.solution.Solution;
import org.stickney.formats.document.JsonText;
import org.stickney.formats.solution.SolutionEncoder;

/** Writes {@code solution.json}. */
@Component(property = Provider.ID + "=json")
@ServiceProvider(value = SolutionWriter.class, resolution = Resolution.OPTIONAL)
public final class JsonSolutionWriter implements SolutionWriter {

    @Override
    public String id() {
        return "json";
    }

    @Override
    public String fileName() {
        return "solution.json";
    }

    @Override
    public void write(Solution solution, OutputStream out) throws IOException {
        JsonText.indented(SolutionEncoder.encode(solution), out);
    }
}
