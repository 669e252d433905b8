package org.stickney.api.quasisatellite;

import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;

/**
 * A designed orbit. The state to aim at is the first of the corrected flight.
 *
 * @param planet the body that the moon orbits
 * @param moon its state about the planet at the overflight
 * @param j2 the planet's, as flown; zero if none is built in
 * @param hillLength the unit of length of {@code hill} at the moon's semi-latus rectum, m
 * @param uncorrected the flight from the state that Hill's problem gives
 * @param corrected the flight from the same place, with the velocity that is best among the real bodies
 */
public record QuasiSatellite(
        Overflight overflight,
        Body planet,
        PVCoordinates moon,
        double j2,
        double hillLength,
        HillOrbit hill,
        Flight uncorrected,
        Flight corrected) {}
