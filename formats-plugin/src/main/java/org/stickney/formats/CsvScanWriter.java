package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanWriter;
import org.stickney.formats.scan.ScanCsv;

/** Writes {@code minima.csv}, and {@code porkchop-N.csv} for each leg. */
@Component(property = Provider.ID + "=csv")
@ServiceProvider(value = ScanWriter.class, resolution = Resolution.OPTIONAL)
public final class CsvScanWriter implements ScanWriter {
    @Override
    public String id() {
        return "csv";
    }

    @Override
    public List<String> fileNames(Scan scan) {
        return IntStream.rangeClosed(0, scan.porkchops().size())
                .mapToObj(leg -> leg == 0 ? "minima.csv" : "porkchop-" + leg + ".csv")
                .toList();
    }

    @Override
    public void write(Scan scan, String fileName, OutputStream out) throws IOException {
        int leg = fileNames(scan).indexOf(fileName);
        if (leg == 0) {
            ScanCsv.minima(scan, out);
        } else {
            ScanCsv.porkchop(scan.porkchops().get(leg - 1), out);
        }
    }
}
