package org.stickney.formats.printout;

import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;
import org.stickney.formats.ccsds.OrbitMessage;
import org.stickney.formats.document.Words;

/** What Horizons or the Minor Planet Center printed. Neither list is empty. */
public sealed interface Printout {
    /** States about one centre, in ICRF axes and in the order printed. */
    record Vectors(List<OrbitMessage.State> states) implements Printout {}

    record Orbits(List<Elements> orbits) implements Printout {}

    /** The units of a Horizons table. */
    enum Units {
        KM_S(1e3, 1),
        AU_D(Constants.IAU_2012_ASTRONOMICAL_UNIT, Constants.JULIAN_DAY),
        KM_D(1e3, Constants.JULIAN_DAY);

        final double metres;
        final double seconds;

        Units(double metres, double seconds) {
            this.metres = metres;
            this.seconds = seconds;
        }
    }

    /**
     * What the mission says beside the text, for rows that were pasted without their header.
     *
     * @param plane the ICRF's equator or the ecliptic
     * @param name the object to take from a catalogue of several
     */
    record Given(
            Optional<Body> around,
            Optional<Place.Plane> plane,
            Optional<Units> units,
            Optional<AbsoluteDate> date,
            Optional<String> name) {
        public static Given name(String name) {
            return new Given(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(name));
        }
    }

    /**
     * Tells the two sources apart by their layout.
     *
     * @return empty if the text looks like neither
     * @throws org.stickney.api.InputException naming what is missing or wrong
     */
    static Optional<Printout> read(String written, Given given) {
        String text = Words.plain(HorizonsText.unwrapped(written))
                .replace('\u2212', '-')
                .replaceAll("\\R", "\n")
                .replaceAll("\\h+", " ");
        Optional<Printout> read = HorizonsText.isOne(text)
                ? Optional.of(HorizonsText.read(text, given))
                : MpcText.read(text, given.name()).map(orbit -> new Orbits(List.of(orbit)));
        if (read.isPresent() && read.get() instanceof Orbits orbits) {
            HorizonsHeader.agreed("around", Optional.of(orbits.orbits().get(0).centre()), given.around());
            HorizonsHeader.agreed("plane", Optional.of(orbits.orbits().get(0).plane()), given.plane());
        }
        return read;
    }
}
