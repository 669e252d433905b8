package org.stickney.sweeps;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares two documents of one writer, allowing for the rounding of their numbers, in quantities too. */
final class RoundedJson {
    /** Some hundreds of units in the last place: more than a conversion of units loses, and less than any edit. */
    private static final double SAME = 1e-13;

    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

    private RoundedJson() {}

    static boolean equal(byte[] one, byte[] other) {
        Matcher left = NUMBER.matcher(new String(one, StandardCharsets.UTF_8));
        Matcher right = NUMBER.matcher(new String(other, StandardCharsets.UTF_8));
        while (left.find() && right.find()) {
            double value = Double.parseDouble(left.group());
            if (Math.abs(value - Double.parseDouble(right.group())) > SAME * value) {
                return false;
            }
        }
        return left.replaceAll("0").equals(right.replaceAll("0"));
    }
}
