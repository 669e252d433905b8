package org.stickney.formats.quantity;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stickney.api.InputException;
import org.stickney.formats.document.Words;

/**
 * The number at the head of a quantity, read in decimal.
 *
 * @param rest what follows the number
 */
public record Numeral(BigDecimal value, String rest) {

    private static final int MAX_LENGTH = 200;
    private static final Pattern SHAPE = Pattern.compile(
            "(?<sign>[-+]?)(?<digits>[.,]?\\d(?:[\\d.,_']| (?=\\d))*)(?<exponent>[eE][-+]?\\d+)?(?<rest>.*)",
            Pattern.DOTALL);
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(\\.?(nan|inf|infinity)|∞)( .*)?");
    private static final Pattern POINT = Pattern.compile("\\d*\\.?\\d*");
    private static final Pattern COMMA = Pattern.compile("\\d*,\\d+");
    private static final Pattern COMMA_EITHER_WAY = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPS_THEN_POINT =
            Pattern.compile("[1-9]\\d{0,2}([, _'])\\d{3}(\\1\\d{3})*(\\.\\d*)?");
    private static final Pattern GROUPS_THEN_COMMA = Pattern.compile("[1-9]\\d{0,2}([. _'])\\d{3}(\\1\\d{3})*(,\\d+)?");

    /** Whether the text begins with a number, finite or not. */
    static boolean begins(String text) {
        String plain = plain(text);
        return NOT_FINITE.matcher(plain).matches()
                || SHAPE.matcher(plain.substring(0, Math.min(plain.length(), 3)))
                        .matches();
    }

    public static Numeral parse(String text) {
        String plain = plain(text);
        if (plain.length() > MAX_LENGTH) {
            throw new InputException(Words.quote(text) + " is longer than the limit of " + MAX_LENGTH + " characters");
        }
        if (NOT_FINITE.matcher(plain).matches()) {
            throw new InputException(Words.quote(text) + " is not a finite number");
        }
        Matcher parts = SHAPE.matcher(plain);
        if (!parts.matches()) {
            throw new InputException(Words.quote(text) + " does not begin with a number");
        }
        String exponent = parts.group("exponent") == null ? "" : parts.group("exponent");
        if (exponent.length() > 6) {
            throw new InputException(Words.quote(text) + " is out of range");
        }
        BigDecimal value = new BigDecimal(parts.group("sign") + withPoint(parts.group("digits")) + exponent);
        return new Numeral(value, parts.group("rest").strip());
    }

    /** A lone point is always the decimal mark. A comma is read only where it can mean one thing. */
    private static String withPoint(String digits) {
        if (POINT.matcher(digits).matches()) {
            return digits;
        }
        if (COMMA_EITHER_WAY.matcher(digits).matches()) {
            throw new InputException("the comma in '" + digits + "' is ambiguous: write " + digits.replace(",", "")
                    + " if it groups thousands, or " + digits.replace(',', '.') + " if it is a decimal comma");
        }
        if (COMMA.matcher(digits).matches()) {
            return digits.replace(',', '.');
        }
        if (GROUPS_THEN_POINT.matcher(digits).matches()) {
            return digits.replaceAll("[, _']", "");
        }
        if (GROUPS_THEN_COMMA.matcher(digits).matches()) {
            return digits.replaceAll("[. _']", "").replace(',', '.');
        }
        throw new InputException(Words.quote(digits) + " is not a number: write it with a decimal point and no"
                + " other marks between the digits");
    }

    /** Replaces the typographic minus, dash, apostrophe and spaces of pasted text. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            plain.append(
                    switch (c) {
                        case '−', '–' -> '-';
                        case '’' -> '\'';
                        default -> Character.isSpaceChar(c) || Character.isWhitespace(c) ? ' ' : c;
                    });
        }
        return plain.toString().strip();
    }
}
