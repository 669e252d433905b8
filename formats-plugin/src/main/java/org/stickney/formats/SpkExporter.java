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
import org.stickney.formats.export.Spk;

/** Exports a SPICE kernel. */
@Component(property = Provider.ID + "=spk")
@ServiceProvider(value = Exporter.class, resolution = Resolution.OPTIONAL)
public final class SpkExporter implements Exporter {
    @Override
    public String id() {
        return "spk";
    }

    @Override
    public String fileName() {
        return "trajectory.bsp";
    }

    @Override
    public void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException {
        Spk.write(solution, toolkit, out);
    }
}
