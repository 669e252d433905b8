package org.stickney.formats.ccsds;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Words;

/** Turns a message as people and other tools save it into the strict form that Orekit reads, line for line. */
final class MessageText {
    /** The standard allows 254. */
    private static final int LONGEST_LINE = 2000;

    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.])D(?=[-+]?\\d)");

    /** Orekit takes whatever is in square brackets for a unit, even in these. */
    private static final Pattern FREE_TEXT =
            Pattern.compile("OBJECT_|ORIGINATOR|MESSAGE_ID|CLASSIFICATION|CENTER_NAME|USER_DEFINED_");

    private static final Pattern XML_COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final Pattern XML_MESSAGE = Pattern.compile("<(o[pem]m|ocm)[\\s>]");

    private MessageText() {}

    static String strict(String text, String file) {
        return text.stripLeading().startsWith("<") ? xml(text, file) : keywords(text, file);
    }

    /** The one message of the document, without namespaces or an enclosing ndm. */
    private static String xml(String text, String file) {
        if (text.contains("<!DOCTYPE")) {
            throw new Mistake(Position.of(file), "a CCSDS message has no DOCTYPE; remove it");
        }
        String plain = XML_COMMENT
                .matcher(text)
                .replaceAll(comment -> lineEnds(comment.group()))
                .replaceFirst("<\\?xml[^>]{0,200}\\?>", "")
                .replaceAll("(</?)[\\w.-]{1,100}:", "$1");
        List<MatchResult> messages = XML_MESSAGE.matcher(plain).results().toList();
        if (messages.size() > 1) {
            throw new Mistake(Position.of(file), "the file holds " + messages.size() + " messages; keep one of them");
        }
        if (messages.size() == 1) {
            int start = messages.get(0).start();
            int close = plain.indexOf("</" + messages.get(0).group(1), start);
            int end = close < 0 ? -1 : plain.indexOf('>', close);
            plain = lineEnds(plain.substring(0, start)) + plain.substring(start, end < 0 ? plain.length() : end + 1);
        }
        return "<?xml version=\"1.0\"?>" + plain;
    }

    private static String lineEnds(String text) {
        return text.replaceAll("[^\\r\\n]+", "");
    }

    private static String keywords(String text, String file) {
        // An OPM has no blocks, but some tools mark its metadata as an OEM's.
        boolean blocks = !text.toUpperCase(Locale.ROOT).contains("CCSDS_OPM_VERS");
        StringBuilder strict = new StringBuilder(text.length());
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String written = lines.next();
            if (written.length() > LONGEST_LINE) {
                throw new Mistake(
                        new Position(file, number, 1),
                        "the line is longer than the limit of " + LONGEST_LINE + " characters");
            }
            String line = Words.plain(written).replace('\u2212', '-').replaceAll("\\s+", " ");
            if (FREE_TEXT.matcher(line.toUpperCase(Locale.ROOT)).lookingAt()) {
                line = line.replace('[', '(').replace(']', ')');
            }
            int unit = line.contains("[") ? line.indexOf('[') : line.length();
            String words = line.substring(0, unit).toUpperCase(Locale.ROOT);
            // The standard allows comments in a few places only, and people put them anywhere.
            if (!words.startsWith("COMMENT") && (blocks || !words.matches("META_(START|STOP)"))) {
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
