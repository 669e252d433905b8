package org.stickney.ephemeris.body;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;

/** NAIF's numbering: the barycentre of the n-th planet's system is n, and the planet itself 100 n + 99. */
public final class PlanetSystems {

    private static final int LAST = 9;

    private PlanetSystems() {}

    /** Empty unless the body is the barycentre of a planet's system. */
    public static Optional<Body> planetOf(Body barycentre) {
        int id = barycentre.naifId().orElse(0);
        return id >= 1 && id <= LAST ? Optional.of(Body.ofNaifId(100 * id + 99)) : Optional.empty();
    }

    /** From Mercury's outwards. */
    public static List<Body> barycentres() {
        return IntStream.rangeClosed(1, LAST).mapToObj(Body::ofNaifId).toList();
    }

    /** Empty unless the body is a planet. */
    public static Optional<Body> barycentreOf(Body planet) {
        int id = planet.naifId().orElse(0);
        return id % 100 == 99 && id > 100 && id / 100 <= LAST ? Optional.of(Body.ofNaifId(id / 100)) : Optional.empty();
    }

    /** The body that something given about this centre orbits. */
    public static Body primary(Body body, Body centre) {
        Body primary = planetOf(centre).orElse(centre);
        return primary.equals(body) || primary.equals(Body.SOLAR_SYSTEM_BARYCENTRE) ? Body.SUN : primary;
    }
}
