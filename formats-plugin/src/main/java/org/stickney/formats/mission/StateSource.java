package org.stickney.formats.mission;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stickney.api.InputException;
import org.stickney.formats.ccsds.OrbitMessage;
import org.stickney.formats.document.Edits;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.TextFile;
import org.stickney.formats.printout.Printout;
import org.stickney.formats.printout.Satellites;

/**
 * The text of a state or an orbit: that of a file, or what was pasted in the place of a file's name.
 *
 * @param at where the mission names or holds it
 */
record StateSource(Position at, String origin, String text) {

    private static final int MAX_MEBIBYTES = 16;

    /** A second line, a labelled number, or the run of numbers in a catalogue's line. */
    private static final Pattern PASTED = Pattern.compile("\\R\\s*+\\S|=\\s*[-+.\\d]|(?:\\d\\.\\d++\\s++\\d*){4}");

    static StateSource file(Node.Scalar name, Path missionFile) {
        Path file = Edits.file(name, "message", missionFile);
        return new StateSource(name.at(), file.toString(), TextFile.readInAnyCodePage(file, MAX_MEBIBYTES));
    }

    static StateSource pasted(Node.Scalar text) {
        return new StateSource(text.at(), "the pasted text", text.text());
    }

    /** Where either may stand. */
    static StateSource of(Node.Scalar value, Path missionFile) {
        return PASTED.matcher(value.text()).find() ? pasted(value) : file(value, missionFile);
    }

    boolean isMessage() {
        return OrbitMessage.isOne(text);
    }

    boolean isSatellites() {
        return Satellites.areIn(text);
    }

    OrbitMessage message() {
        return OrbitMessage.read(text, origin);
    }

    Printout printout(Printout.Given given) {
        return Printout.read(text, given)
                .orElseThrow(
                        () -> new InputException("not a CCSDS message, a TLE, a table or elements from Horizons, or"
                                + " elements from the Minor Planet Center; if it is one of them, it is cut short"));
    }

    /** What a conversion makes of it, with any complaint placed where the mission names it. */
    Node convert(Function<StateSource, Node> conversion) {
        try {
            return conversion.apply(this);
        } catch (Mistake worded) {
            throw worded;
        } catch (InputException e) {
            throw new Mistake(at, origin + ": " + e.getMessage());
        }
    }
}
