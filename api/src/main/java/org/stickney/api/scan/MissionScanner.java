package org.stickney.api.scan;

import org.stickney.api.Provider;
import org.stickney.api.conics.Conics;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;

/** Surveys a mission of conic legs between bodies over all the dates that it allows. */
public interface MissionScanner extends Provider {
    /**
     * The result does not depend on the thread count.
     *
     * @throws org.stickney.api.InputException if the mission has no such legs, or the grid would be too large
     */
    Scan scan(Mission mission, Ephemeris ephemeris, Conics conics, ScanOptions options);
}
