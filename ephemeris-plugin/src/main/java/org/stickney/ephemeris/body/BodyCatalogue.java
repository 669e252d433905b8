package org.stickney.ephemeris.body;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;

/**
 * Default constants. Masses are DE405's, but MAR097's for Mars and its moons, and those of the asteroids, of
 * the outer planets themselves and of their moons are from NAIF's gm_de440.tpc (all NASA/JPL-Caltech). Radii are the IAU's equatorial ones, and the
 * longest semi-axis of a moon or an asteroid, but the mean radius of Pallas.
 */
public final class BodyCatalogue {

    public static final double EARTH_MU = 398600.4328969392e9;
    public static final double MOON_MU = 4902.800582147763e9;

    private static final double MERCURY_MU = 22032.08048641792e9;
    private static final double VENUS_MU = 324858.5988264597e9;

    private static final Map<Body, BodyConstants> CONSTANTS = new LinkedHashMap<>();

    static {
        CONSTANTS.put(Body.SUN, new BodyConstants(132712440017.98698e9, 695700e3, Optional.empty()));
        add(Body.MERCURY, MERCURY_MU, 2440.53e3, Body.SUN);
        add(Body.VENUS, VENUS_MU, 6051.8e3, Body.SUN);
        add(Body.EARTH, EARTH_MU, 6378.1366e3, Body.SUN);
        add(Body.MOON, MOON_MU, 1737.4e3, Body.EARTH);
        add(Body.MARS, 42828.37362069909e9, 3396.19e3, Body.SUN);
        add(Body.PHOBOS, 7.087546066894452e5, 13.0e3, Body.MARS);
        add(Body.DEIMOS, 9.61556964812e4, 7.8e3, Body.MARS);
        add(Body.JUPITER, 126686531.9e9, 71492e3, Body.SUN);
        add(Body.SATURN, 37931206.234e9, 60268e3, Body.SUN);
        add(Body.URANUS, 5793951.2565e9, 25559e3, Body.SUN);
        add(Body.NEPTUNE, 6835103.1455e9, 24764e3, Body.SUN);
        add(Body.PLUTO, 869.61381776e9, 1188.3e3, Body.SUN);
        add(Body.of("io"), 5959.915466180539e9, 1829.4e3, Body.JUPITER);
        add(Body.of("europa"), 3202.712099607295e9, 1562.6e3, Body.JUPITER);
        add(Body.of("ganymede"), 9887.83275272e9, 2631.2e3, Body.JUPITER);
        add(Body.of("callisto"), 7179.283402579837e9, 2410.3e3, Body.JUPITER);
        add(Body.of("titan"), 8978.13709552e9, 2575.15e3, Body.SATURN);
        add(Body.of("ceres"), 62.62888864440993e9, 487.3e3, Body.SUN);
        add(Body.of("pallas"), 13.665878145967422e9, 256e3, Body.SUN);
        add(Body.of("vesta"), 17.288232879171513e9, 289e3, Body.SUN);
        add(Body.EARTH_MOON_BARYCENTRE, EARTH_MU + MOON_MU, 0, Body.SUN);
        add(Body.SOLAR_SYSTEM_BARYCENTRE, 0, 0, Body.SUN);
        addSystem(Body.MERCURY, MERCURY_MU);
        addSystem(Body.VENUS, VENUS_MU);
        addSystem(Body.MARS, 42828.37442560939e9);
        addSystem(Body.JUPITER, 126712767.857796e9);
        addSystem(Body.SATURN, 37940626.06113728e9);
        addSystem(Body.URANUS, 5794549.007071874e9);
        addSystem(Body.NEPTUNE, 6836534.063879261e9);
        addSystem(Body.PLUTO, 981.6008877070044e9);
    }

    private BodyCatalogue() {}

    public static List<Body> bodies() {
        return List.copyOf(CONSTANTS.keySet());
    }

    public static Optional<BodyConstants> constants(Body body) {
        return Optional.ofNullable(CONSTANTS.get(body));
    }

    private static void addSystem(Body planet, double mu) {
        add(PlanetSystems.barycentreOf(planet).orElseThrow(), mu, 0, Body.SUN);
    }

    private static void add(Body body, double mu, double radius, Body primary) {
        CONSTANTS.put(body, new BodyConstants(mu, radius, Optional.of(primary)));
    }
}
