package org.stickney.formats.ccsds;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.definitions.BodyFacade;
import org.orekit.files.ccsds.definitions.CelestialBodyFrame;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.definitions.TimeSystem;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.OdmHeader;
import org.orekit.files.ccsds.utils.generation.Generator;
import org.orekit.files.ccsds.utils.generation.KvnGenerator;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.TimeScales;
import org.orekit.time.UTCScale;
import org.orekit.utils.TruncatedCcsdsFormatter;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.time.Dates;

/** What all messages share. */
final class Ccsds {
    /** Time scales and frames that need no data folder. Nothing asks it for a body or a field. */
    static final DataContext CONTEXT = context();

    static final FrameFacade ICRF = new FrameFacade(Frame.getRoot(), CelestialBodyFrame.ICRF, null, null, "ICRF");

    /** The version that most tools read. */
    static final int USUAL_VERSION = 2;

    private static final int KEY_WIDTH = 20;
    private static final int UNITS_COLUMN = 48;

    /** The standard allows lines of 254 characters. */
    private static final int LONGEST_TEXT = 200;

    private Ccsds() {}

    private static DataContext context() {
        TimeScales scales = TimeScales.of(((UTCScale) Dates.utc()).getBaseOffsets(), (conventions, all) -> List.of());
        DataContext empty = new LazyLoadedDataContext();
        return new CompositeDataContext(
                scales,
                Frames.of(scales, Frame::getRoot),
                empty.getCelestialBodies(),
                empty.getGravityFields(),
                empty.getGeoMagneticFields());
    }

    static OdmHeader header(int version) {
        OdmHeader header = new OdmHeader();
        header.setFormatVersion(version);
        header.setOriginator("STICKNEY");
        return header;
    }

    static void describe(OdmCommonMetadata metadata, String object, Body centre, TimeSystem time) {
        String name = ascii(object).replace('[', '(').replace(']', ')');
        metadata.setObjectName(name.isEmpty() ? "UNKNOWN" : name);
        metadata.setObjectID("UNKNOWN");
        metadata.setCenter(new BodyFacade(centreName(centre), null));
        metadata.setReferenceFrame(ICRF);
        metadata.setTimeSystem(time);
    }

    private static String centreName(Body centre) {
        String name = ascii(centre.name()).toUpperCase(Locale.ROOT);
        return name.endsWith("-BARYCENTRE")
                ? name.replace("BARYCENTRE", "BARYCENTER").replace('-', ' ').replace("EARTH MOON", "EARTH-MOON")
                : name;
    }

    /** One line of the only characters that a message may hold. */
    static String ascii(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\s+", " ")
                .replaceAll("[^ -~]", "?");
        return plain.substring(0, Math.min(plain.length(), LONGEST_TEXT)).strip();
    }

    /** Writes keyword-value notation, and leaves the stream open. */
    static void write(OutputStream out, Content content) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        try (Generator generator =
                new KvnGenerator(text, KEY_WIDTH, "message", 0, UNITS_COLUMN, new TruncatedCcsdsFormatter())) {
            content.writeTo(generator);
        }
        text.flush();
    }

    /** A whole message. */
    interface Content {
        void writeTo(Generator generator) throws IOException;
    }
}
