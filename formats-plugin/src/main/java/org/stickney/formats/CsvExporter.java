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
import org.stickney.formats.export.Csv;

/** Exports a table of state, costate and control. */
@Component(property = Provider.ID + "=csv")
@ServiceProvider(value = Exporter.class, resolution = Resolution.OPTIONAL)
public final class CsvExporter implements Exporter {
    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String fileName() {
        return "trajectory.csv";
    }

    @Override
    public void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException {
        Csv.write(solution, toolkit, out);
    }
}
