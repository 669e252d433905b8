package org.stickney.formats.ccsds;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.TextFile;
import org.stickney.formats.document.Words;

/** Turns a message as people and other tools save it into the strict form that Orekit reads, line for line. */
final class MessageText {
    private static final int MAX_MEBIBYTES = 16;

    /** The standard allows 254. */
    private static final int LONGEST_LINE = 2000;

    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.])D(?=[-+]?\\d)");

    private MessageText() {}

    static String read(Path file) {
        String text = TextFile.readInAnyCodePage(file, MAX_MEBIBYTES);
        return text.stripLeading().startsWith("<") ? xml(text, file) : keywords(text, file);
    }

    private static String xml(String text, Path file) {
        if (text.contains("<!DOCTYPE")) {
            throw new Mistake(Position.of(file.toString()), "a CCSDS message has no DOCTYPE; remove it");
        }
        return "<?xml version=\"1.0\"?>" + text.replaceFirst("<\\?xml[^>]{0,200}\\?>", "");
    }

    private static String keywords(String text, Path file) {
        StringBuilder strict = new StringBuilder(text.length());
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String written = lines.next();
            if (written.length() > LONGEST_LINE) {
                throw new Mistake(
                        new Position(file.toString(), number, 1),
                        "the line is longer than the limit of " + LONGEST_LINE + " characters");
            }
            String line = Words.plain(written).replace('\u2212', '-').replaceAll("\\s+", " ");
            int unit = line.contains("[") ? line.indexOf('[') : line.length();
            String words = line.substring(0, unit).toUpperCase(Locale.ROOT);
            // The standard allows comments in a few places only, and people put them anywhere.
            if (!words.startsWith("COMMENT")) {
                strict.append(words.startsWith("CENTER_NAME") ? words : exponents(words))
                        .append(' ')
                        .append(line.substring(unit).replace(" ", "").toLowerCase(Locale.ROOT));
            }
            strict.append('\n');
        }
        return strict.toString();
    }

    private static String exponents(String words) {
        return FORTRAN_EXPONENT.matcher(words).replaceAll("E");
    }
}
