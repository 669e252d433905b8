package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.page.Page;
import org.stickney.api.page.PageWriter;
import org.stickney.formats.page.PageHtml;

/** Writes a page as one HTML file that holds its data, its styles and the plotting library. */
@Component(property = Provider.ID + "=html")
@ServiceProvider(value = PageWriter.class, resolution = Resolution.OPTIONAL)
public final class HtmlPageWriter implements PageWriter {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public void write(Page page, OutputStream out) throws IOException {
        PageHtml.write(page, out);
    }
}
