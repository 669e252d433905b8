package org.stickney.formats.ccsds;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.InterpolationMethod;
import org.orekit.files.ccsds.ndm.odm.oem.OemData;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.ccsds.ndm.odm.oem.OemWriter;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.exchange.StateSeries;

/** Writes an orbit ephemeris message. */
public final class OemText {
    /** Of the Hermite polynomial that the message recommends. */
    public static final int DEGREE = 7;

    private OemText() {}

    public static void write(String object, List<StateSeries> segments, OutputStream out) throws IOException {
        if (segments.isEmpty()) {
            throw new IllegalArgumentException("an OEM needs at least one segment");
        }
        OemWriter writer = new WriterBuilder(Ccsds.CONTEXT).buildOemWriter();
        Ccsds.write(out, generator -> {
            writer.writeHeader(generator, Ccsds.header());
            for (StateSeries series : segments) {
                writer.writeSegment(generator, segment(object, series));
            }
            writer.writeFooter(generator);
        });
    }

    @SuppressWarnings("deprecation") // the constructor that replaces this one is not in every Orekit 13.1
    private static OemSegment segment(String object, StateSeries series) {
        List<TimeStampedPVCoordinates> states = series.states();
        // Orekit reads one state more than the degree, and a Hermite polynomial's degree is odd.
        OemMetadata metadata = new OemMetadata(Math.min(DEGREE, states.size() / 2 * 2 - 1));
        if (!series.remark().isBlank()) {
            metadata.addComment(Ccsds.ascii(series.remark()));
        }
        Ccsds.describe(metadata, object, series.centre());
        metadata.setStartTime(states.get(0).getDate());
        metadata.setStopTime(states.get(states.size() - 1).getDate());
        metadata.setInterpolationMethod(InterpolationMethod.HERMITE);
        OemData data = new OemData();
        states.forEach(state -> data.addData(state, false));
        return new OemSegment(metadata, data, Double.NaN);
    }
}
