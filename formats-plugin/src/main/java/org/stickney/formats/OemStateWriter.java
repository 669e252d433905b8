package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.exchange.StateSeries;
import org.stickney.api.exchange.StateWriter;
import org.stickney.formats.ccsds.OemText;

/** Writes states as a CCSDS orbit ephemeris message, in TDB. */
@Component(property = Provider.ID + "=oem")
@ServiceProvider(value = StateWriter.class, resolution = Resolution.OPTIONAL)
public final class OemStateWriter implements StateWriter {
    @Override
    public String id() {
        return "oem";
    }

    @Override
    public void write(String object, List<StateSeries> segments, OutputStream out) throws IOException {
        OemText.write(object, segments, OemText.Form.USUAL, out);
    }
}
