package org.stickney.formats.mission;

import java.util.List;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.io.MissionFile;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;

/** Catches a barycentre that attracts beside a planet or a moon whose mass it already has. */
public final class DoubledMasses {

    private DoubledMasses() {}

    /** A barycentre whose {@code mu} the mission gives is left alone. */
    public static void refuse(MissionFile file) {
        Mission mission = file.mission();
        for (int step = 0; step < mission.timeline().size(); step++) {
            List<Body> gravity = mission.gravity(step);
            for (Body member : gravity) {
                Optional<Body> barycentre = barycentre(mission, member)
                        .filter(gravity::contains)
                        .filter(body -> mission.settings(body).mu().isEmpty());
                if (barycentre.isPresent()) {
                    throw file.locate(new MissionException(
                            gravity.equals(mission.gravity()) ? "gravity" : "timeline." + step + ".gravity",
                            barycentre.get() + " has the mass of " + member
                                    + " already; list the planet and its moons, or the barycentre alone"));
                }
            }
        }
    }

    /** By NAIF's numbering, in which the n-th planet and its moons are 100 n + 1 to 100 n + 99. */
    private static Optional<Body> barycentre(Mission mission, Body body) {
        int id = mission.settings(body).around().orElse(body).naifId().orElse(0);
        if (id > 100 && id < 1000) {
            return Optional.of(Body.ofNaifId(id / 100));
        }
        return mission.settings(body).around().filter(centre -> id >= 1 && id <= 9);
    }
}
