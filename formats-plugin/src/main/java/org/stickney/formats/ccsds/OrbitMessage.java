package org.stickney.formats.ccsds;

import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.BodyStates;
import org.stickney.api.time.Dates;

/** What an OPM or an OEM says, in ICRF axes. */
public sealed interface OrbitMessage {
    /** A state at a date. An OPM is one. */
    record State(Body centre, AbsoluteDate date, PVCoordinates motion) implements OrbitMessage {}

    /** The segments of an OEM, in order of time. */
    record Segments(List<Span> spans) implements OrbitMessage {}

    /** A segment of an OEM, and the part of it that may be used. */
    record Span(BodyStates states, AbsoluteDate start, AbsoluteDate stop) {
        /** A date that was rounded to the millisecond may lie so far outside. */
        private static final double ROUNDING = 1e-3;

        public boolean covers(AbsoluteDate date) {
            return start.durationFrom(date) <= ROUNDING && date.durationFrom(stop) <= ROUNDING;
        }

        public State at(AbsoluteDate date) {
            Track track = states.track(states.around());
            double wanted = Dates.tdbSeconds(date);
            double time = Math.max(track.start(), Math.min(track.end(), wanted));
            double[] out = new double[9];
            track.evaluate(time, 2, out);
            PVCoordinates motion = new PVCoordinates(
                    new Vector3D(out[0], out[1], out[2]),
                    new Vector3D(out[3], out[4], out[5]),
                    new Vector3D(out[6], out[7], out[8]));
            return new State(states.around(), date, motion.shiftedBy(wanted - time));
        }
    }

    /** Whether the text is meant as a CCSDS message, well formed or not. */
    static boolean isOne(String text) {
        return text.stripLeading().startsWith("<")
                || text.toUpperCase(Locale.ROOT).contains("CCSDS_");
    }

    /**
     * Reads keyword-value notation or XML.
     *
     * @throws Mistake with the file, the line where that is known, and the cause
     */
    static OrbitMessage read(String text, String file) {
        return new MessageReader(file).read(MessageText.strict(text, file));
    }
}
