package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.exchange.Exporter;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.formats.export.Opm;

/** Exports a CCSDS orbit parameter message with maneuvers. */
@Component(property = Provider.ID + "=opm")
@ServiceProvider(value = Exporter.class, resolution = Resolution.OPTIONAL)
public final class OpmExporter implements Exporter {
    @Override
    public String id() {
        return "opm";
    }

    @Override
    public String fileName() {
        return "trajectory.opm";
    }

    @Override
    public void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException {
        Opm.write(solution, toolkit, out);
    }
}
