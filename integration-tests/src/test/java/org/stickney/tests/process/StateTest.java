package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateTest {
    @TempDir
    Path folder;

    /** The closest approach of 2003: 55.758 million km, at 09:51 UTC on 27 August. */
    @Test
    void marsAtItsClosestApproach() throws Exception {
        JsonNode state = run(folder, "state", "mars", "--at", "2003-08-27T09:51:00", "--centre", "earth", "--json")
                .exits(0)
                .json();
        Vector3D position = vector(state.get("positionKm"));
        assertThat(position.getNorm()).isCloseTo(55.758e6, within(500.0));
        assertThat(position.normalize().dotProduct(vector(state.get("velocityKmS"))))
                .isCloseTo(0, within(0.002));
    }

    @Test
    void centreIsTheSunByDefault() throws Exception {
        assertThat(run(folder, "state", "399", "--at", "JD 2451545.0 TDB")
                        .exits(0)
                        .out())
                .contains("earth about sun at 2000-01-01T11:58:55.816 UTC")
                .containsPattern("position km +-264990\\d\\d\\.\\d{3} +1327574\\d\\d\\.");
    }

    @Test
    void dateOutsideTheCoverageNamesTheBodyAndTheSpan() throws Exception {
        run(folder, "state", "mars", "--at", "2200-01-01").refuses("mars", "1960-01-01");
    }

    @Test
    void unknownBodyListsTheKnownOnes() throws Exception {
        run(folder, "state", "vulcan", "--at", "2026-01-01").refuses("vulcan", "venus");
    }

    private static Vector3D vector(JsonNode array) {
        return new Vector3D(Host.JSON.convertValue(array, double[].class));
    }
}
