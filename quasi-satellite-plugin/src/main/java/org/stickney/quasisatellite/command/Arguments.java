package org.stickney.quasisatellite.command;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.InputException;
import org.stickney.api.command.Syntax;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.time.Dates;

/** The command's arguments, and the overflight that they ask for. */
final class Arguments {
    private static final String MOON = "MOON";
    private static final String ALTITUDE = "--altitude";
    private static final String DISTANCE = "--distance";
    private static final String LONGITUDE = "--longitude";
    private static final String AT = "--at";
    private static final String REVOLUTIONS = "--revolutions";
    private static final String DURATION = "--duration";
    private static final String LISTED = "--listed-forces";

    static final List<Syntax.Argument> ALL = List.of(
            Syntax.Argument.operand(MOON, "A name or a NAIF id."),
            Syntax.Argument.optional(ALTITUDE, "LENGTH", "Of the point to pass, above the moon's radius, as in 50km."),
            Syntax.Argument.optional(DISTANCE, "LENGTH", "Or its distance from the moon's centre."),
            Syntax.Argument.required(
                    LONGITUDE,
                    "ANGLE",
                    "Degrees east of the side that faces the planet: 90 trails, and 270 or 90W leads."),
            Syntax.Argument.required(AT, "DATE", "When to pass; UTC, unless it ends in TDB, TT or TAI."),
            Syntax.Argument.optional(
                    REVOLUTIONS, "N", "Of the moon, in Hill's problem; 1000 by default, 10000 at most."),
            Syntax.Argument.optional(DURATION, "TIME", "Of the flight with the ephemeris; 30d by default."),
            Syntax.Argument.flag(
                    LISTED, "Fly as a mission coasts, without the rest of what moves the moon in the ephemeris."));

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,2})?)([^\\d]*)");
    private static final double DEGREE = Math.PI / 180;
    private static final double DAY = Constants.JULIAN_DAY;
    private static final Map<String, Double> LENGTHS = Map.of("", 1e3, "km", 1e3, "m", 1.0);
    private static final Map<String, Double> TIMES =
            Map.of("", DAY, "d", DAY, "day", DAY, "days", DAY, "h", 3600.0, "min", 60.0, "s", 1.0);
    private static final Map<String, Double> ANGLES =
            Map.of("", DEGREE, "deg", DEGREE, "e", DEGREE, "dege", DEGREE, "w", -DEGREE, "degw", -DEGREE, "rad", 1.0);

    private Arguments() {}

    static Overflight read(Function<String, Optional<String>> given, Ephemeris ephemeris) {
        Body moon = Body.of(given.apply(MOON).orElseThrow());
        double radius = ephemeris.constants(moon).radius();
        Optional<Double> altitude = quantity(given, ALTITUDE, LENGTHS, "a length such as 50km");
        Optional<Double> distance = quantity(given, DISTANCE, LENGTHS, "a length such as 60km");
        if (altitude.isPresent() == distance.isPresent()) {
            throw new InputException("give either " + ALTITUDE + " or " + DISTANCE + ", as in " + ALTITUDE + " 50km");
        }
        if (altitude.orElse(1.0) <= 0) {
            throw new InputException(ALTITUDE + " must be positive");
        }
        // To the millisecond, so that the date printed beside the state is exactly the state's.
        AbsoluteDate date =
                Dates.parse(Dates.utcText(Dates.parse(given.apply(AT).orElseThrow())));
        return new Overflight(
                moon,
                distance.orElseGet(() -> radius + altitude.orElseThrow()),
                MathUtils.normalizeAngle(
                        quantity(given, LONGITUDE, ANGLES, "an angle such as 270, 270deg or 90W")
                                .orElseThrow(),
                        Math.PI),
                date,
                given.apply(REVOLUTIONS).map(Arguments::count).orElse(1000),
                quantity(given, DURATION, TIMES, "a time such as 30d or 72h").orElse(30 * DAY),
                given.apply(LISTED).isPresent() ? Overflight.Forces.LISTED : Overflight.Forces.SHARED);
    }

    private static int count(String text) {
        if (!text.strip().matches("-?\\d{1,9}")) {
            throw new InputException(REVOLUTIONS + ": '" + text + "' is not a whole number such as 1000");
        }
        return Integer.parseInt(text.strip());
    }

    private static Optional<Double> quantity(
            Function<String, Optional<String>> given, String name, Map<String, Double> units, String wanted) {
        return given.apply(name).map(text -> {
            Matcher form = QUANTITY.matcher(text.strip().toLowerCase(Locale.ROOT));
            Double unit = form.matches()
                    ? units.get(form.group(2).replace("\u00b0", "deg").replace(" ", ""))
                    : null;
            if (unit == null) {
                throw new InputException(name + ": '" + text + "' is not " + wanted
                        + (text.contains(",") ? "; write decimals with a point" : ""));
            }
            return Double.parseDouble(form.group(1)) * unit;
        });
    }
}
