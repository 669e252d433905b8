package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanWriter;
import org.stickney.formats.scan.PorkchopPicture;

/** Draws {@code porkchop-N.svg} for each leg. */
@Component(property = Provider.ID + "=svg")
@ServiceProvider(value = ScanWriter.class, resolution = Resolution.OPTIONAL)
public final class SvgScanWriter implements ScanWriter {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public List<String> fileNames(Scan scan) {
        return IntStream.rangeClosed(1, scan.porkchops().size())
                .mapToObj(leg -> "porkchop-" + leg + ".svg")
                .toList();
    }

    @Override
    public void write(Scan scan, String fileName, OutputStream out) throws IOException {
        out.write(PorkchopPicture.draw(scan, fileNames(scan).indexOf(fileName)).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
