package org.stickney.formats.ccsds;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.orekit.files.ccsds.definitions.TimeSystem;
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
    /** Of the polynomial that the message recommends. */
    public static final int DEGREE = 7;

    /** Whom a message is written for. */
    public enum Form {
        /** Version 2.0, in TDB, for Hermite interpolation. */
        USUAL,
        /** Version 1.0, in UTC, for Lagrange interpolation: GMAT's reader refuses any other. */
        GMAT
    }

    private OemText() {}

    public static void write(String object, List<StateSeries> segments, Form form, OutputStream out)
            throws IOException {
        if (segments.isEmpty()) {
            throw new IllegalArgumentException("an OEM needs at least one segment");
        }
        OemWriter writer = new WriterBuilder(Ccsds.CONTEXT).buildOemWriter();
        Ccsds.write(out, generator -> {
            writer.writeHeader(generator, Ccsds.header(form == Form.GMAT ? 1 : Ccsds.USUAL_VERSION));
            for (StateSeries series : segments) {
                writer.writeSegment(generator, segment(object, series, form));
            }
            writer.writeFooter(generator);
        });
    }

    @SuppressWarnings("deprecation") // the constructor that replaces this one is not in every Orekit 13.1
    private static OemSegment segment(String object, StateSeries series, Form form) {
        List<TimeStampedPVCoordinates> states = series.states();
        // Orekit reads one state more than the degree, and a Hermite polynomial's degree is odd.
        OemMetadata metadata = new OemMetadata(Math.min(DEGREE, states.size() / 2 * 2 - 1));
        if (!series.remark().isBlank()) {
            metadata.addComment(Ccsds.ascii(series.remark()));
        }
        Ccsds.describe(metadata, object, series.centre(), form == Form.GMAT ? TimeSystem.UTC : TimeSystem.TDB);
        metadata.setStartTime(states.get(0).getDate());
        metadata.setStopTime(states.get(states.size() - 1).getDate());
        metadata.setInterpolationMethod(form == Form.GMAT ? InterpolationMethod.LAGRANGE : InterpolationMethod.HERMITE);
        OemData data = new OemData();
        states.forEach(state -> data.addData(state, false));
        return new OemSegment(metadata, data, Double.NaN);
    }
}
