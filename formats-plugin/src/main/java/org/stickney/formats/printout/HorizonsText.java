package org.stickney.formats.printout;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.formats.ccsds.Axes;
import org.stickney.formats.ccsds.OrbitMessage;
import org.stickney.formats.document.JsonTree;
import org.stickney.formats.document.Node;
import org.stickney.formats.printout.HorizonsRows.Row;

/** Reads what JPL Horizons prints: a table of vectors or of elements, or the elements at the head of a small body's page. */
final class HorizonsText {

    private static final Pattern SIGN = Pattern.compile("(?i)\\$\\$SOE|(?<![\\w.])(?:VX|EC) ?=|A\\.D\\. \\d{4}-");

    /** Light time is printed to 16 digits, and the three speeds of light differ by factors of a thousand and more. */
    private static final double LIGHT_TOLERANCE = 1e-3;

    private HorizonsText() {}

    static boolean isOne(String text) {
        return SIGN.matcher(text).find();
    }

    /** The text within a reply of the API, whose default format is JSON. */
    static String unwrapped(String text) {
        if (text.stripLeading().startsWith("{")
                && JsonTree.parse(text, "the reply") instanceof Node.Mapping reply
                && reply.find("result").map(Node.Entry::value).orElse(reply) instanceof Node.Scalar result) {
            return result.text();
        }
        return text;
    }

    static Printout read(String written, Printout.Given given) {
        String text = written.toUpperCase(Locale.ROOT);
        if (text.contains("DATE__(")) {
            throw new InputException(
                    "this is an observer table; ask Horizons for a vector table or osculating elements");
        }
        Row head = new Row(Optional.empty(), HorizonsRows.labelled(text));
        if (!text.contains("$$SOE") && !text.contains("A.D. ") && head.has("EPOCH")) {
            return new Printout.Orbits(List.of(smallBody(head, text)));
        }
        List<Row> rows = HorizonsRows.of(text);
        if (rows.isEmpty()) {
            throw new InputException("the table has no rows");
        }
        HorizonsHeader header = new HorizonsHeader(text, given);
        header.requireGeometric();
        Body centre = header.centre();
        Place.Plane plane = header.plane();
        Printout.Units units = header.units(unitsOfLight(rows.get(0)));
        if (rows.get(0).has("EC")) {
            return new Printout.Orbits(rows.stream()
                    .map(row -> elements(row, centre, plane, units.metres, date(row, given)))
                    .toList());
        }
        return new Printout.Vectors(rows.stream()
                .map(row -> new OrbitMessage.State(
                        centre,
                        date(row, given),
                        new PVCoordinates(
                                vector(row, "", units.metres, plane),
                                vector(row, "V", units.metres / units.seconds, plane))))
                .toList());
    }

    /** These are always heliocentric, ecliptic and in au. */
    private static Elements smallBody(Row row, String text) {
        if (text.contains("B1950")) {
            throw new InputException("the elements refer to B1950; ask Horizons for the ICRF");
        }
        return elements(row, Body.SUN, Place.Plane.ECLIPTIC, Printout.Units.AU_D.metres, julian(row, "EPOCH"));
    }

    private static Elements elements(Row row, Body centre, Place.Plane plane, double metres, AbsoluteDate epoch) {
        double eccentricity = row.number("EC");
        // The mean anomaly keeps the body in its place at the epoch, even if our GM is not quite that of Horizons.
        boolean atEpoch = row.has("MA") && eccentricity != 1;
        double mean = atEpoch ? row.number("MA") : 0;
        return new Elements(
                centre,
                plane,
                atEpoch ? epoch : julian(row, "TP"),
                metres * row.number("QR"),
                eccentricity,
                Math.toRadians(row.number("IN")),
                Math.toRadians(row.number("OM")),
                Math.toRadians(row.number("W")),
                Math.toRadians(eccentricity < 1 ? Math.IEEEremainder(mean, 360) : mean));
    }

    private static AbsoluteDate julian(Row row, String label) {
        return Dates.parse("JD " + BigDecimal.valueOf(row.number(label)).toPlainString() + " TDB");
    }

    private static AbsoluteDate date(Row row, Printout.Given given) {
        return row.date()
                .or(given::date)
                .orElseThrow(() ->
                        new InputException("the text has no date; keep the line that begins with the Julian date"));
    }

    private static Vector3D vector(Row row, String prefix, double unit, Place.Plane plane) {
        Vector3D vector = new Vector3D(row.number(prefix + "X"), row.number(prefix + "Y"), row.number(prefix + "Z"))
                .scalarMultiply(unit);
        return plane == Place.Plane.ECLIPTIC ? Axes.fromEcliptic(vector) : vector;
    }

    /** The range over the light time is the speed of light, which tells the units. */
    private static Optional<Printout.Units> unitsOfLight(Row row) {
        if (!row.has("RG") || !row.has("LT")) {
            return Optional.empty();
        }
        double share = row.number("RG") / row.number("LT") / Constants.SPEED_OF_LIGHT;
        return Stream.of(Printout.Units.values())
                .filter(units -> Math.abs(share * units.metres / units.seconds - 1) < LIGHT_TOLERANCE)
                .findFirst();
    }
}
