package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.mission.Drag;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.formats.JsonSolutionReader;
import org.stickney.formats.JsonSolutionWriter;
import org.stickney.propagation.AirDrag;

/** Missions with drag and solar pressure. Their certificates are Orekit's flights. */
class DragAndPressureTest {

    private static final String[] RAISING = {
        "mass=260 kg",
        "timeline.0.depart={date: 2027-01-01, around: earth, orbit: {altitude: 250 km, inclination: 53 deg, node: 0 deg, true-anomaly: 0 deg}}",
        "timeline.4.reach={around: earth, orbit: {altitude: 600 km}, elapsed: {max: 1 h}}"
    };

    private static Solution raising(String... more) {
        return Examples.certified(
                "hohmann", Stream.concat(Stream.of(RAISING), Stream.of(more)).toArray(String[]::new));
    }

    /** On a slow circular spiral the speed changes by the thrust and the drag together. */
    @Test
    void dragDoesItsShareOfADisposal() {
        Solution solution = Examples.certified("disposal-with-drag");
        Mission mission = solution.mission();
        BodyConstants earth = mission.constants(Body.EARTH, Examples.TOOLKIT.ephemeris());
        BodyForce drag = new AirDrag()
                .models(new Environment(mission, Examples.TOOLKIT.ephemeris(), mission.gravity(), Body.EARTH))
                .get(0);
        double braking = 0;
        for (Arc arc : solution.arcs()) {
            for (Point end : List.of(arc.start(), arc.end())) {
                braking += drag.acceleration(0, end.position(), end.velocity(), end.mass())
                                .getNorm()
                        * arc.end().date().durationFrom(arc.start().date())
                        / 2;
            }
        }
        double change =
                Math.sqrt(earth.mu() / (earth.radius() + 250e3)) - Math.sqrt(earth.mu() / (earth.radius() + 320e3));

        assertThat(braking / change).isBetween(0.2, 0.35);
        assertThat(Examples.deltaV(solution) + braking).isCloseTo(change, withinPercentage(2));
    }

    @Test
    void aTransferThroughTheShadowIsCertifiedAndItsFileKeepsBothForces(@TempDir Path folder) throws IOException {
        Solution solution = raising(
                "drag={area: 20 m2, coefficient: 2.2, solar-flux: 200}",
                "solar-pressure={area: 215 ft2, coefficient: 1.3}");
        Path file = folder.resolve("solution.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            new JsonSolutionWriter().write(solution, out);
        }
        Solution read = new JsonSolutionReader().read(file);

        assertThat(Examples.deltaV(solution) - Examples.deltaV(raising())).isBetween(0.1, 0.5);
        assertThat(read.mission().drag()).contains(new Drag(20, 2.2, 200, 15));
        assertThat(read.mission().solarPressure().orElseThrow().area()).isCloseTo(19.974, within(1e-3));
        assertThat(new StandardCertifier().certify(read, Examples.TOOLKIT).passed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hohmann               | drag={area: 2 m2, coefficient: 2.2}          | needs the mission to have a mass
            earth-mars-low-thrust | drag={area: 2 m2, coefficient: 2.2}          | the Earth is not in gravity
            disposal-with-drag    | drag.area=20 m                               | expected an area
            disposal-with-drag    | drag.solar-flux=1e-20                        | from 60 to 300
            disposal-with-drag    | solar-pressure={area: 0 m2, coefficient: 1}  | greater than zero
            """)
    void mistakesAreNamed(String example, String override, String cause) {
        assertThatThrownBy(() -> Installed.example(example, override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
