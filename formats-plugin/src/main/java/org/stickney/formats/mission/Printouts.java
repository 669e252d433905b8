package org.stickney.formats.mission;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.BodyStates;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.time.Dates;
import org.stickney.formats.ccsds.OrbitMessage;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Words;
import org.stickney.formats.printout.Elements;

/** Makes a target's state, or a body's motion, of what Horizons or the Minor Planet Center printed. */
final class Printouts {

    /** Dates that are rounded to the millisecond still agree. */
    private static final double ROUNDING = 1e-3;

    /** Hermite's polynomial through four states of a circle, this many radians apart, is off by 8e-6 of the radius. */
    private static final double LONGEST_STEP = 1;

    private Printouts() {}

    /** The row of the date, or else what the rows around it give. */
    static OrbitMessage.State state(List<OrbitMessage.State> rows, Optional<AbsoluteDate> date) {
        Optional<OrbitMessage.State> printed = row(rows, OrbitMessage.State::date, date);
        if (printed.isPresent()) {
            return printed.get();
        }
        AbsoluteDate wanted = date.orElseThrow();
        int next =
                (int) rows.stream().filter(row -> row.date().isBefore(wanted)).count();
        if (next == 0 || next == rows.size()) {
            throw new InputException("the table " + span(rows, OrbitMessage.State::date) + ", and not to this date");
        }
        int first = Math.max(0, Math.min(next - 2, rows.size() - 4));
        List<OrbitMessage.State> near = rows.subList(first, Math.min(rows.size(), first + 4));
        return new OrbitMessage.Span(motion(near), wanted, wanted).at(wanted);
    }

    static Elements elements(List<Elements> rows, Optional<AbsoluteDate> date) {
        return row(rows, Elements::epoch, date)
                .orElseThrow(
                        () -> new InputException("no elements have this date, and they are not interpolated; the text "
                                + span(rows, Elements::epoch)
                                + ". To meet the body at any date, give them as its 'orbit' under 'bodies'"));
    }

    /** Refuses a table whose step is too long for the motion that it samples. */
    static BodyStates motion(List<OrbitMessage.State> rows) {
        for (int i = 1; i < rows.size(); i++) {
            double step = rows.get(i).date().durationFrom(rows.get(i - 1).date());
            if (step * Math.max(rate(rows.get(i - 1)), rate(rows.get(i))) > LONGEST_STEP) {
                throw new InputException(
                        "the rows near " + Dates.utcText(rows.get(i).date())
                                + " UTC are too far apart to interpolate; ask Horizons for a shorter step");
            }
        }
        return new BodyStates(
                rows.get(0).centre(),
                rows.stream()
                        .map(row -> new BodyStates.State(
                                Dates.tdbSeconds(row.date()),
                                row.motion().getPosition(),
                                row.motion().getVelocity()))
                        .toList());
    }

    /** The keys that a body's {@code orbit} and a target's have in common. */
    static MappingBuilder orbit(Elements elements) {
        return new MappingBuilder()
                .put("plane", Words.of(elements.plane()))
                .put("periapsis-radius", CanonicalMission.quantity(elements.periapsis(), Dimension.LENGTH))
                .put("eccentricity", CanonicalMission.quantity(elements.eccentricity(), Dimension.NONE))
                .put("inclination", CanonicalMission.quantity(elements.inclination(), Dimension.ANGLE))
                .put("node", CanonicalMission.quantity(elements.node(), Dimension.ANGLE))
                .put(
                        "argument-of-periapsis",
                        CanonicalMission.quantity(elements.argumentOfPeriapsis(), Dimension.ANGLE))
                .put("mean-anomaly", CanonicalMission.quantity(elements.meanAnomaly(), Dimension.ANGLE));
    }

    private static double rate(OrbitMessage.State state) {
        return state.motion().getVelocity().getNorm()
                / state.motion().getPosition().getNorm();
    }

    private static <T> Optional<T> row(List<T> rows, Function<T, AbsoluteDate> epoch, Optional<AbsoluteDate> date) {
        if (date.isEmpty() && rows.size() > 1) {
            throw new InputException("the table " + span(rows, epoch) + "; say which row is meant with 'date'");
        }
        return rows.stream()
                .filter(row -> date.isEmpty() || Math.abs(epoch.apply(row).durationFrom(date.get())) <= ROUNDING)
                .findFirst();
    }

    private static <T> String span(List<T> rows, Function<T, AbsoluteDate> epoch) {
        String first = CoverageException.text(Dates.tdbSeconds(epoch.apply(rows.get(0))));
        String last = CoverageException.text(Dates.tdbSeconds(epoch.apply(rows.get(rows.size() - 1))));
        return rows.size() == 1 ? "refers to " + first : "runs from " + first + " to " + last;
    }
}
