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
import org.stickney.formats.page.PageHtml;
import org.stickney.formats.scan.PorkchopPage;

/** Writes {@code porkchop.html}, which holds every leg and the table of minima. */
@Component(property = Provider.ID + "=html")
@ServiceProvider(value = ScanWriter.class, resolution = Resolution.OPTIONAL)
public final class HtmlScanWriter implements ScanWriter {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public List<String> fileNames(Scan scan) {
        return List.of("porkchop.html");
    }

    @Override
    public void write(Scan scan, String fileName, OutputStream out) throws IOException {
        PageHtml.write(PorkchopPage.of(scan), out);
    }
}
