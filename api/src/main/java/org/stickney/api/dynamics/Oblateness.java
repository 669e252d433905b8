package org.stickney.api.dynamics;

import java.util.Map;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;

/** The built-in values of J2, unnormalised: DE405's for the Earth and the Moon, and MAR097's for Mars (NASA/JPL). */
public final class Oblateness {
    private static final Map<Body, Double> J2 =
            Map.of(Body.EARTH, 1.082626e-3, Body.MOON, 2.0431200665465293e-4, Body.MARS, 1.956608644161255e-3);

    private Oblateness() {}

    public static double j2(Body body) {
        Double known = J2.get(body);
        if (known == null) {
            throw new InputException("J2 is built in for earth, moon and mars only; give a number for " + body);
        }
        return known;
    }
}
