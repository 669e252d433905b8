package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanWriter;
import org.stickney.formats.scan.ScanJson;

/** Writes {@code scan.json}: everything but the grids' values. */
@Component(property = Provider.ID + "=json")
@ServiceProvider(value = ScanWriter.class, resolution = Resolution.OPTIONAL)
public final class JsonScanWriter implements ScanWriter {
    @Override
    public String id() {
        return "json";
    }

    @Override
    public List<String> fileNames(Scan scan) {
        return List.of("scan.json");
    }

    @Override
    public void write(Scan scan, String fileName, OutputStream out) throws IOException {
        ScanJson.write(scan, out);
    }
}
