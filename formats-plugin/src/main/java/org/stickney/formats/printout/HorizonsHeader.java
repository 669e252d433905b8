package org.stickney.formats.printout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;
import org.stickney.formats.document.Words;

/** The lines above a Horizons table that say what its numbers mean. Where one is missing, the mission must say. */
record HorizonsHeader(String text, Printout.Given given) {

    private static final Pattern ID = Pattern.compile("\\((-?\\d{1,9})\\)$");
    private static final Pattern ASTEROID = Pattern.compile("(\\d{1,6}) [A-Z]");
    private static final int ASTEROID_IDS = 2_000_000;

    /** Refuses states that are not those of the body at the instant, or not about a centre of mass. */
    void requireGeometric() {
        line("OUTPUT TYPE").filter(type -> !type.startsWith("GEOMETRIC")).ifPresent(type -> {
            throw new InputException("the states are corrected for light time; ask Horizons for geometric states");
        });
        line("CENTER-SITE NAME")
                .filter(site -> !site.startsWith("BODY CENTER") && !site.startsWith("GEOCENTRIC"))
                .ifPresent(site -> {
                    throw new InputException("the origin is the site " + Words.quote(site)
                            + "; ask Horizons for the centre of a body, as in 500@399");
                });
    }

    Body centre() {
        return agreed("around", line("CENTER BODY NAME").map(HorizonsHeader::body), given.around())
                .orElseThrow(() -> missing("its centre", "Center body name: Sun (10)", "around: sun"));
    }

    /** Until 2020 the plane had a line of its own, and the reference frame was the ICRF for the ecliptic too. */
    Place.Plane plane() {
        Optional<String> frame = line("REFERENCE FRAME");
        Optional<String> system = line("COORDINATE SYSTM").or(() -> line("COORDINATE SYSTEM"));
        String both = (frame.orElse("") + " " + system.orElse("")).strip();
        Optional<Place.Plane> printed = system.or(() -> frame.filter(name -> !name.startsWith("ICRF/J2000")))
                .map(name -> name.startsWith("ECLIPTIC") ? Place.Plane.ECLIPTIC : Place.Plane.ICRF);
        if (both.matches(".*(B1950|FK4|OF DATE|BODY).*")
                || !system.or(() -> frame).orElse("ICRF").matches("(ECLIPTIC|ICRF|EARTH MEAN EQUATOR).*")) {
            throw new InputException("the axes " + Words.quote(both)
                    + " are not supported; ask Horizons for the ICRF, with its equator or the ecliptic as the plane");
        }
        return agreed("plane", printed, given.plane())
                .orElseThrow(() -> missing("its axes", "Reference frame : Ecliptic of J2000.0", "plane: ecliptic"));
    }

    /** @param implied by the numbers themselves */
    Printout.Units units(Optional<Printout.Units> implied) {
        Optional<Printout.Units> printed = line("OUTPUT UNITS")
                .map(units -> Stream.of(Printout.Units.values())
                        .filter(known -> units.startsWith(known.name().replace('_', '-')))
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException("the units " + Words.quote(units) + " are not Horizons's")));
        return agreed("units", printed.or(() -> implied), given.units())
                .orElseThrow(() -> missing("its units", "Output units : KM-S", "units: km-s"));
    }

    /** What the text or the mission says, which must be the same where both do. */
    static <T> Optional<T> agreed(String key, Optional<T> printed, Optional<T> given) {
        if (printed.isPresent() && given.isPresent() && !printed.equals(given)) {
            throw new InputException("the text has " + Words.fold(printed.get().toString()) + ", but '" + key + "' is "
                    + Words.fold(given.get().toString()));
        }
        return printed.or(() -> given);
    }

    private Optional<String> line(String label) {
        Matcher line = Pattern.compile("(?m)^ ?" + label + " ?:([^{\n]*)").matcher(text);
        return line.find() ? Optional.of(line.group(1).strip()) : Optional.empty();
    }

    /** As in "Sun (10)", "433 Eros (A898 PA)" or "67P/Churyumov-Gerasimenko". */
    private static Body body(String name) {
        Matcher id = ID.matcher(name);
        Matcher asteroid = ASTEROID.matcher(name);
        if (id.find()) {
            return Body.of(id.group(1));
        }
        return asteroid.lookingAt() ? Body.ofNaifId(ASTEROID_IDS + Integer.parseInt(asteroid.group(1))) : Body.of(name);
    }

    private InputException missing(String what, String line, String key) {
        return new InputException("the text does not give " + what + "; keep Horizons's line such as '" + line + "'"
                + (given.name().isPresent() ? "" : ", or write beside it a key such as '" + key + "'"));
    }
}
