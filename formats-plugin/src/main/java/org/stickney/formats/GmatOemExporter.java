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
import org.stickney.formats.ccsds.OemText;
import org.stickney.formats.export.Oem;

/** Exports a CCSDS orbit ephemeris message in the form that GMAT reads. */
@Component(property = Provider.ID + "=oem-gmat")
@ServiceProvider(value = Exporter.class, resolution = Resolution.OPTIONAL)
public final class GmatOemExporter implements Exporter {
    @Override
    public String id() {
        return "oem-gmat";
    }

    @Override
    public String fileName() {
        return "trajectory-gmat.oem";
    }

    @Override
    public void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException {
        Oem.write(solution, toolkit, OemText.Form.GMAT, out);
    }
}
