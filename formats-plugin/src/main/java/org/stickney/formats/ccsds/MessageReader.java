package org.stickney.formats.ccsds;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.exception.LocalizedException;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.files.ccsds.utils.lexical.ParseToken;
import org.orekit.files.ccsds.utils.lexical.TokenType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyStates;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Words;

/** Reads one message with Orekit's parser, and words its complaints. */
final class MessageReader {
    private static final Pattern KIND = Pattern.compile("CCSDS_([A-Z]{3})_VERS");
    private static final List<String> TIME_SYSTEMS = List.of("UTC", "TAI", "TT", "TDB", "GPS", "TCB", "TCG");

    private static final List<String> COMMON_KEYS =
            List.of("OBJECT_NAME", "OBJECT_ID", "CENTER_NAME", "REF_FRAME", "TIME_SYSTEM");
    private static final List<String> OPM_KEYS = List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");
    private static final List<String> OEM_KEYS = List.of("START_TIME", "STOP_TIME");

    /** Put before the names of centres and frames, for which Orekit would otherwise load data files. */
    private static final String MASK = "@";

    private final String file;
    private final Set<String> keys = new HashSet<>();
    private int line;

    MessageReader(String file) {
        this.file = file;
    }

    OrbitMessage read(String text) {
        Matcher kind = KIND.matcher(text);
        if (!kind.find()) {
            throw mistake("not a CCSDS message: an OPM begins with CCSDS_OPM_VERS, and an OEM with CCSDS_OEM_VERS");
        }
        // The parser wants a gravitational parameter, which nothing here uses.
        ParserBuilder parsers = new ParserBuilder(Ccsds.CONTEXT).withMu(1).withFilter(this::check);
        DataSource source = new DataSource(file, (DataSource.ReaderOpener) () -> new StringReader(text));
        try {
            return switch (kind.group(1)) {
                case "OPM" -> state(parsers.buildOpmParser().parseMessage(source));
                case "OEM" -> segments(parsers.buildOemParser().parseMessage(source));
                default ->
                    throw mistake("this is a CCSDS " + kind.group(1) + "; only an OPM, an OEM or an OMM is read");
            };
        } catch (Mistake worded) {
            throw worded;
        } catch (InputException e) {
            throw mistake(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) { // Orekit meets a damaged message with exceptions of many kinds
            String cause = e instanceof LocalizedException known ? known.getMessage(Locale.ENGLISH) : "";
            throw mistake("the message is incomplete or corrupt"
                    + (cause.isEmpty() ? lack(kind.group(1)) : ": " + brief(cause)));
        }
    }

    private String lack(String kind) {
        return Stream.concat(COMMON_KEYS.stream(), (kind.equals("OPM") ? OPM_KEYS : OEM_KEYS).stream())
                .filter(key -> !keys.contains(key))
                .findFirst()
                .map(key -> ": it has no " + key + " up to here")
                .orElse("");
    }

    private String brief(String cause) {
        String plain = cause.replace(" in file " + file, "")
                .replace(" of file " + file, "")
                .replaceAll("\\s+", " ");
        return plain.length() > 300 ? plain.substring(0, 300) + "..." : plain.strip();
    }

    private List<ParseToken> check(ParseToken token) {
        line = token.getLineNumber();
        if (token.getType() != TokenType.ENTRY || token.getRawContent() == null) {
            return List.of(token);
        }
        keys.add(token.getName());
        String word = token.getRawContent().strip().toUpperCase(Locale.ROOT);
        return switch (token.getName()) {
            case "COMMENT" -> List.of();
            case "CENTER_NAME", "MAN_REF_FRAME", "COV_REF_FRAME" -> with(token, MASK + word);
            case "REF_FRAME" -> with(token, MASK + known("frame", word, Axes.NAMES));
            case "TIME_SYSTEM" -> with(token, known("time system", word, TIME_SYSTEMS));
            default -> with(token, token.getRawContent().strip());
        };
    }

    private String known(String what, String word, List<String> known) {
        if (!known.contains(word)) {
            throw mistake("the " + what + " " + Words.quote(word) + " is not supported; convert the message to one of "
                    + String.join(", ", known));
        }
        return word;
    }

    private List<ParseToken> with(ParseToken token, String content) {
        return List.of(new ParseToken(token.getType(), token.getName(), content, token.getUnits(), line, file));
    }

    private OrbitMessage state(Opm message) {
        line = 0;
        PVCoordinates motion = axes(message.getMetadata()).apply(message.getPVCoordinates());
        if (!Double.isFinite(
                motion.getPosition().getNorm() + motion.getVelocity().getNorm())) {
            throw mistake("the state is not finite");
        }
        return new OrbitMessage.State(centre(message.getMetadata()), message.getDate(), motion);
    }

    private OrbitMessage segments(Oem message) {
        line = 0;
        List<OemSegment> segments = message.getSegments();
        if (segments.isEmpty()) {
            throw mistake("the message has no states");
        }
        if (message.getSatellites().size() > 1) {
            throw mistake("the message is about " + message.getSatellites().size() + " objects; keep one of them");
        }
        return new OrbitMessage.Segments(segments.stream()
                .map(this::span)
                .sorted(Comparator.comparing(OrbitMessage.Span::start))
                .toList());
    }

    private OrbitMessage.Span span(OemSegment segment) {
        OemMetadata metadata = segment.getMetadata();
        List<TimeStampedPVCoordinates> written = segment.getCoordinates();
        Function<TimeStampedPVCoordinates, PVCoordinates> axes = axes(metadata);
        List<BodyStates.State> states = new ArrayList<>();
        for (TimeStampedPVCoordinates state : written) {
            PVCoordinates motion = axes.apply(state);
            states.add(new BodyStates.State(
                    Dates.tdbSeconds(state.getDate()), motion.getPosition(), motion.getVelocity()));
        }
        BodyStates path = new BodyStates(centre(metadata), states);
        AbsoluteDate first = written.get(0).getDate();
        AbsoluteDate last = written.get(written.size() - 1).getDate();
        // A writer of fixed steps may end less than one step early.
        double step = last.durationFrom(written.get(written.size() - 2));
        if (segment.getStop().durationFrom(last) > 0.999 * step) {
            throw mistake("the message is truncated: a segment's states end at " + Dates.utcText(last)
                    + " UTC, but its STOP_TIME is " + Dates.utcText(segment.getStop()) + " UTC");
        }
        AbsoluteDate start = segment.getStart().isAfter(first) ? segment.getStart() : first;
        AbsoluteDate stop = segment.getStop().isBefore(last) ? segment.getStop() : last;
        if (!start.isBefore(stop)) {
            throw mistake("a segment has no states between its START_TIME and its STOP_TIME");
        }
        return new OrbitMessage.Span(path, start, stop);
    }

    private static Function<TimeStampedPVCoordinates, PVCoordinates> axes(OdmCommonMetadata metadata) {
        return Axes.toIcrf(
                metadata.getReferenceFrame().getName().strip().replace(MASK, ""),
                centre(metadata),
                metadata.getFrameEpoch());
    }

    private static Body centre(OdmCommonMetadata metadata) {
        Body named = Body.of(metadata.getCenter().getName().replace(MASK, ""));
        return switch (named.name()) {
            case "earth-moon" -> Body.EARTH_MOON_BARYCENTRE;
            case "luna" -> Body.MOON;
            default -> named;
        };
    }

    private Mistake mistake(String cause) {
        return new Mistake(new Position(file, line, 1), cause);
    }
}
