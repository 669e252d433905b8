package org.stickney.formats.printout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Words;

/**
 * Reads the Minor Planet Center's elements: lines of MPCORB or of CometEls, or a block as in its circulars. All are
 * heliocentric, in au and TT, and refer to the J2000 ecliptic. Spaces count and columns do not, so a line may be pasted.
 */
final class MpcText {

    private static final String NUMBER = "(\\d++\\.\\d++)";

    /** The packed epoch; M, the argument of perihelion, the node, i, e, n and a; and the rest, which has the name. */
    private static final Pattern MINOR_PLANET =
            Pattern.compile("(?im) ([I-L]\\d\\d[1-9A-C][1-9A-V])" + (" " + NUMBER).repeat(7) + "((?: .*)?)$");

    /** The time of perihelion; q, e, the argument of perihelion, the node and i, which has four decimals; and the rest. */
    private static final Pattern COMET = Pattern.compile(
            "(?m) (\\d{4} \\d\\d \\d\\d?\\.\\d+)" + (" " + NUMBER).repeat(4) + " (\\d+\\.\\d{4,})((?: .*)?)$");

    /** Gauss's constant in degrees a day: the mean motion at 1 au. */
    private static final double GAUSS = Math.toDegrees(0.01720209895);

    private MpcText() {}

    /** Empty if the text has no such elements. */
    static Optional<Elements> read(String text, Optional<String> name) {
        if (text.contains("Peri.") && text.contains("Incl.")) {
            return Optional.of(block(text));
        }
        List<MatchResult> lines = Stream.of(MINOR_PLANET, COMET)
                .flatMap(layout -> layout.matcher(text).results())
                .toList();
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        MatchResult line = lines.size() == 1 ? lines.get(0) : named(lines, name);
        return Optional.of(Character.isLetter(line.group(1).charAt(0)) ? minorPlanet(line) : comet(line));
    }

    private static MatchResult named(List<MatchResult> lines, Optional<String> name) {
        String wanted = name.orElseThrow(() -> new InputException("there are " + lines.size()
                + " objects; keep one, or name it under 'bodies' with this as its 'orbit'"));
        String words = words(wanted);
        List<MatchResult> found = lines.stream()
                .filter(line -> words(line.group(line.groupCount())).contains(words))
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    (found.isEmpty() ? "none" : found.size()) + " of the " + lines.size() + " objects have the name "
                            + Words.quote(wanted) + "; name the body as its line does, or keep one line");
        }
        return found.get(0);
    }

    private static String words(String text) {
        return (" " + text + " ").toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]+", " ");
    }

    private static Elements minorPlanet(MatchResult line) {
        // The century, the month and the day are each one digit of base 32.
        String packed = line.group(1);
        AbsoluteDate epoch = Dates.parse(Character.digit(packed.charAt(0), 32) + packed.substring(1, 3) + "-"
                + Character.digit(packed.charAt(3), 32) + "-" + Character.digit(packed.charAt(4), 32) + " TT");
        double e = number(line, 6);
        double axis = checkedAxis(number(line, 8), number(line, 7));
        return elements(epoch, axis * (1 - e), e, number(line, 5), number(line, 4), number(line, 3), number(line, 2));
    }

    private static Elements comet(MatchResult line) {
        AbsoluteDate perihelion = Dates.parse(line.group(1).replace(' ', '-') + " TT");
        return elements(
                perihelion, number(line, 2), number(line, 3), number(line, 6), number(line, 5), number(line, 4), 0);
    }

    /** Lines that begin with Epoch or T, M or q, n, a and e, with Peri., Node and Incl. beside them. */
    private static Elements block(String text) {
        if (text.indexOf("Incl.") != text.lastIndexOf("Incl.")) {
            throw new InputException("there are several sets of elements; keep one of them");
        }
        if (!text.contains("(2000.0)")
                || Pattern.compile("Peri(?!helion|od)[a-z]{3}").matcher(text).find()) {
            throw new InputException(
                    "the elements must be heliocentric, and marked (2000.0) for the ecliptic of J2000");
        }
        double e = labelled(text, "^ ?e");
        double inclination = labelled(text, "Incl\\.");
        double node = labelled(text, "Node");
        double argument = labelled(text, "Peri\\.");
        Optional<AbsoluteDate> perihelion = date(text, "T");
        if (perihelion.isPresent()) {
            return elements(perihelion.get(), labelled(text, "^ ?q"), e, inclination, node, argument, 0);
        }
        AbsoluteDate epoch = date(text, "Epoch").orElseThrow(() -> missing("Epoch"));
        double axis = checkedAxis(labelled(text, "^ ?a"), labelled(text, "^ ?n"));
        return elements(epoch, axis * (1 - e), e, inclination, node, argument, labelled(text, "^ ?M"));
    }

    private static Optional<AbsoluteDate> date(String text, String label) {
        Matcher date =
                Pattern.compile("(?m)^ ?" + label + " (\\d{4} \\S+ [\\d.]+ TT)").matcher(text);
        return date.find() ? Optional.of(Dates.parse(date.group(1))) : Optional.empty();
    }

    private static double labelled(String text, String label) {
        Matcher value =
                Pattern.compile("(?m)" + label + " ?" + NUMBER + "(?!\\S)").matcher(text);
        if (!value.find()) {
            throw missing(label.replaceAll("[^\\w.]", ""));
        }
        return number(value, 1);
    }

    private static InputException missing(String label) {
        return new InputException("the elements have no readable '" + label + "'");
    }

    /** The mean motion has eight decimals and the axis seven, so each checks the other. */
    private static double checkedAxis(double au, double degreesPerDay) {
        if (!(Math.abs(GAUSS / Math.pow(au, 1.5) - degreesPerDay) <= 1e-8 + 1e-6 * degreesPerDay)) {
            throw new InputException("the semi-major axis " + au + " au does not fit the mean motion " + degreesPerDay
                    + " deg/d; the elements are cut short or mistyped");
        }
        return au;
    }

    private static double number(MatchResult line, int group) {
        return Double.parseDouble(line.group(group));
    }

    /** In au and degrees. */
    private static Elements elements(
            AbsoluteDate epoch, double q, double e, double inclination, double node, double argument, double mean) {
        return new Elements(
                Body.SUN,
                Place.Plane.ECLIPTIC,
                epoch,
                q * Constants.IAU_2012_ASTRONOMICAL_UNIT,
                e,
                Math.toRadians(inclination),
                Math.toRadians(node),
                Math.toRadians(argument),
                Math.toRadians(Math.IEEEremainder(mean, 360)));
    }
}
