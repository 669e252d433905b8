package org.stickney.formats.printout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;
import org.stickney.api.InputException;
import org.stickney.api.mission.ElementSet;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Words;

/** The element sets of Earth satellites, as TLEs or as OMMs, and the choice of one from a catalogue. */
public final class Satellites {

    /** The start of a TLE's first line: its number, the catalogue's, and the class. */
    private static final Pattern FIRST_LINE = Pattern.compile("(?m)^\\h*+1\\h++[\\dA-Z]{1,5}[UCS]\\h");

    private static final int LINE_LENGTH = 69;

    /** So many names are shown where one must be chosen. */
    private static final int SHOWN = 5;

    /** One satellite. Its elements are read only if it is chosen, so a flaw elsewhere in a catalogue does no harm. */
    record Entry(String name, String number, Supplier<ElementSet> elements) {

        /** By its number, its name, or either part of a name such as ISS (ZARYA). */
        boolean answersTo(String wanted) {
            return Stream.concat(Stream.of(name, number), Arrays.stream(name.split("[()]", -1)))
                    .map(word -> Words.fold(word).replaceFirst("^0+", ""))
                    .anyMatch(Words.fold(wanted).replaceFirst("^0+", "")::equals);
        }
    }

    private Satellites() {}

    /** Whether the text is meant as TLEs or OMMs, well formed or not. */
    public static boolean areIn(String text) {
        return FIRST_LINE.matcher(text).find() || OmmText.isOne(text);
    }

    /**
     * The only set in the text, or else the one that has the name.
     *
     * @throws InputException naming what is missing or wrong
     */
    public static ElementSet read(String written, Optional<String> name) {
        String text = Words.plain(written).replace('\u2212', '-');
        List<Entry> all = OmmText.isOne(text) ? OmmText.entries(text) : lines(text);
        if (all.isEmpty()) {
            throw new InputException("this is neither a TLE, whose two lines begin with 1 and 2, nor an OMM");
        }
        List<Entry> chosen = all.size() == 1
                ? all
                : all.stream()
                        .filter(entry -> name.filter(entry::answersTo).isPresent())
                        .toList();
        if (chosen.size() == 1) {
            return chosen.get(0).elements().get();
        }
        List<Entry> rivals = chosen.isEmpty() ? all : chosen;
        if (rivals.stream().map(Entry::number).distinct().count() == 1
                && !rivals.get(0).number().isEmpty()) {
            throw new InputException("it has " + rivals.size() + " element sets of one satellite; keep the one to use");
        }
        throw new InputException("it has " + rivals.size()
                + " satellites; choose one by giving its name or number to a body, as in 'bodies: {25544: {tle: FILE}}': "
                + rivals.stream()
                        .limit(SHOWN)
                        .map(entry -> Words.quote((entry.number() + " " + entry.name()).strip()))
                        .collect(Collectors.joining(", "))
                + (rivals.size() > SHOWN ? ", ..." : ""));
    }

    private static List<Entry> lines(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String first = lines.get(i);
            if (FIRST_LINE.matcher(first).lookingAt()) {
                String title = i > 0 && !lines.get(i - 1).startsWith("2 ") ? lines.get(i - 1) : "";
                String second = i + 1 < lines.size() ? lines.get(i + 1) : "";
                entries.add(new Entry(
                        title.replaceFirst("^0 ", ""),
                        first.substring(1).strip().replaceFirst("[UCS]\\h.*", ""),
                        () -> elements(first, second)));
            }
        }
        return entries;
    }

    private static ElementSet elements(String first, String second) {
        if (!second.startsWith("2")) {
            throw new InputException("the TLE's first line is not followed by its second");
        }
        for (String line : List.of(first, second)) {
            if (line.length() != LINE_LENGTH) {
                throw new InputException("line " + line.charAt(0) + " of the TLE has " + line.length()
                        + " characters, and must have " + LINE_LENGTH + "; its spaces count, so paste it unchanged");
            }
        }
        try {
            if (TLE.isFormatOK(first, second)) {
                TLE tle = new TLE(first, second, Dates.utc());
                return new ElementSet(
                        tle.getDate(),
                        Double.parseDouble(second.substring(52, 63)),
                        tle.getE(),
                        tle.getI(),
                        tle.getRaan(),
                        tle.getPerigeeArgument(),
                        tle.getMeanAnomaly(),
                        sgp4Only(tle).getBStar());
            }
        } catch (OrekitException e) {
            throw new InputException(
                    "the TLE is damaged: " + e.getMessage(Locale.ENGLISH).replaceAll("\\s+", " "));
        } catch (IllegalArgumentException e) {
            throw new InputException("the TLE is damaged: one of its fields is not a number or a date");
        }
        throw new InputException("the TLE is damaged: its fields are not in their columns");
    }

    /** Type 4 marks SGP4-XP, whose elements look the same and mean something else. */
    private static TLE sgp4Only(TLE tle) {
        if (tle.getEphemerisType() > TLE.SDP4) {
            throw new InputException(
                    "the TLE is of ephemeris type " + tle.getEphemerisType() + ", which is not for SGP4");
        }
        return tle;
    }
}
