package org.stickney.ephemeris.spk;

import java.util.Optional;
import org.stickney.api.ephemeris.Body;

/** NAIF's numbering: the barycentre of the n-th planet's system is n, and the planet itself 100 n + 99. */
final class PlanetSystems {

    private static final int LAST = 9;

    private PlanetSystems() {}

    /** Empty unless the body is the barycentre of a planet's system. */
    static Optional<Body> planetOf(Body barycentre) {
        int id = barycentre.naifId().orElse(0);
        return id >= 1 && id <= LAST ? Optional.of(Body.ofNaifId(100 * id + 99)) : Optional.empty();
    }

    /** The body that something given about this centre orbits. */
    static Body primary(Body body, Body centre) {
        Body primary = planetOf(centre).orElse(centre);
        return primary.equals(body) || primary.equals(Body.SOLAR_SYSTEM_BARYCENTRE) ? Body.SUN : primary;
    }
}
