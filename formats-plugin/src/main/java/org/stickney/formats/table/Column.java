package org.stickney.formats.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stickney.api.InputException;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.formats.quantity.Quantities;

/** The columns of an engine's table, and the headings that they go by. */
enum Column {
    POWER(
            Dimension.POWER,
            "(?:(?:input|total|thruster|ppu|electric|electrical)[ _-]?){0,3}power(?:[ _-]in(?=[ _]?[(\\[]|$))?|p(?:[ _]?in)?"),
    THRUST(Dimension.FORCE, "thrust|force|[tf]"),
    ISP(Dimension.TIME, "i[ _]?sp|specific[ _-]?impulse"),
    EXHAUST_VELOCITY(Dimension.SPEED, "exhaust[ _-]?(?:velocity|speed)");

    private final Dimension dimension;
    private final Pattern heading;

    Column(Dimension dimension, String names) {
        this.dimension = dimension;
        heading =
                Pattern.compile("(?i)(?:" + names + ")(?:[ _,/:(\\[-]{1,9}(?:in[ _])?(?<unit>.{1,40}?)[ )\\]]{0,3})?");
    }

    Dimension dimension() {
        return dimension;
    }

    /** What follows this column's name in a heading, which ought to be a unit or nothing; empty for another name. */
    Optional<String> unitIn(String text) {
        Matcher matcher = heading.matcher(text);
        return matcher.matches()
                ? Optional.of(Optional.ofNullable(matcher.group("unit")).orElse(""))
                : Optional.empty();
    }

    boolean isMeasuredIn(String unit) {
        try {
            return Quantities.parse("1 " + unit).dimension() == dimension;
        } catch (InputException e) {
            return false;
        }
    }
}
