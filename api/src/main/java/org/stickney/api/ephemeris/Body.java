package org.stickney.api.ephemeris;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.stickney.api.InputException;

/**
 * A body, by name or by NAIF id. The name is kept in lower case with hyphens between its words, and the id of a body
 * that has a name here becomes that name, so {@code Body.of("499")} equals {@link #MARS}.
 */
public record Body(String name) {

    private static final Pattern SEPARATORS = Pattern.compile("[\\s_]+");
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,9}");

    public static final Body SUN = of("sun");
    public static final Body MERCURY = of("mercury");
    public static final Body VENUS = of("venus");
    public static final Body EARTH = of("earth");
    public static final Body MOON = of("moon");
    public static final Body MARS = of("mars");
    public static final Body PHOBOS = of("phobos");
    public static final Body DEIMOS = of("deimos");
    public static final Body JUPITER = of("jupiter");
    public static final Body SATURN = of("saturn");
    public static final Body URANUS = of("uranus");
    public static final Body NEPTUNE = of("neptune");
    public static final Body PLUTO = of("pluto");
    public static final Body SOLAR_SYSTEM_BARYCENTRE = of("solar-system-barycentre");
    public static final Body EARTH_MOON_BARYCENTRE = of("earth-moon-barycentre");

    public Body {
        name = SEPARATORS
                .matcher(name.strip().toLowerCase(Locale.ROOT))
                .replaceAll("-")
                .replace("barycenter", "barycentre");
        if (name.isEmpty()) {
            throw new InputException("a body needs a name or a NAIF id");
        }
        if (INTEGER.matcher(name).matches()) {
            name = NaifNames.name(Integer.parseInt(name));
        } else {
            name = NaifNames.usualName(name);
        }
    }

    public static Body of(String name) {
        return new Body(name);
    }

    public static Body ofNaifId(int id) {
        return new Body(NaifNames.name(id));
    }

    /** The number that SPICE kernels know this body by; empty for a name that has none here. */
    public OptionalInt naifId() {
        return INTEGER.matcher(name).matches() ? OptionalInt.of(Integer.parseInt(name)) : NaifNames.id(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
