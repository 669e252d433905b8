package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Steering;

/** The equations under a steering law, on an engine that varies and about a centre that moves. */
class PointedThrustTest {
    private static final double START = 5e8;
    private static final double DURATION = 3e6;
    private static final double[] POINT = {
        2e10, 1e10, -4e9, 900, 2500, 700, 800, 2e-9, -1e-9, 3e-9, 0.02, -0.03, 0.01, 0.9
    };
    private static final double[] STEPS = {
        1e5, 1e5, 1e5, 0.1, 0.1, 0.1, 0.01, 1e-12, 1e-12, 1e-12, 1e-6, 1e-6, 1e-6, 1e-4, 50
    };

    private static Flow flow(SteeringLaw law) {
        Toolkit toolkit = Examples.TOOLKIT;
        Mission mission = Installed.example("earth-mars-low-thrust", "engines.ion.model=solar");
        Environment environment =
                new Environment(mission, toolkit.ephemeris(), List.of(Body.SUN, Body.EARTH), Body.EARTH);
        Track fromSun = toolkit.ephemeris().track(Body.EARTH, Body.SUN);
        Dynamics dynamics = new Dynamics(
                toolkit.forces().stream()
                        .flatMap(term -> term.bind(environment).stream())
                        .toList(),
                Optional.of(new Thrust(toolkit.thruster(mission, "ion"), 0.8, Optional.of(fromSun))));
        Steering angles = new Steering(
                Vector3D.PLUS_J, Vector3D.PLUS_I, new Steering.Angles(0.3, -0.4), new Steering.Angles(1.5, 0.6));
        return toolkit.propagator()
                .open(
                        law == SteeringLaw.LINEAR
                                ? dynamics.steered(angles, START, DURATION)
                                : dynamics.tangential(fromSun),
                        1e-13);
    }

    @ParameterizedTest
    @CsvSource({"LINEAR", "TANGENTIAL"})
    void theDerivativesMatchDifferences(SteeringLaw law) {
        Flow flow = flow(law);
        double[][] sensitivities = new double[Flow.SIZE][Flow.SIZE + 1];
        flow.propagate(START, DURATION, POINT, new double[Flow.SIZE], sensitivities);
        double[] gradient = new double[Flow.SIZE + 1];
        flow.hamiltonian(START, POINT, gradient);
        for (int j = 0; j <= Flow.TIME; j++) {
            double[] more = moved(flow, j, 1);
            double[] less = moved(flow, j, -1);
            for (int i = 0; i < Flow.SIZE; i++) {
                assertThat(sensitivities[i][j] * STEPS[j])
                        .as("row %d, column %d", i, j)
                        .isCloseTo((more[i] - less[i]) / 2, within(1e-6 * STEPS[i]));
            }
            assertThat(gradient[j] * STEPS[j])
                    .as("H in %d", j)
                    .isCloseTo((more[Flow.SIZE] - less[Flow.SIZE]) / 2, within(1e-16));
        }
    }

    /** The end of the flight from a nudged start, and then the Hamiltonian at that start. */
    private static double[] moved(Flow flow, int variable, int sign) {
        double[] z = Arrays.copyOf(POINT, Flow.SIZE + 1);
        z[Flow.TIME] = START;
        z[variable] += sign * STEPS[variable];
        double[] end = new double[Flow.SIZE];
        flow.propagate(z[Flow.TIME], DURATION, Arrays.copyOf(z, Flow.SIZE), end);
        double[] result = Arrays.copyOf(end, Flow.SIZE + 1);
        result[Flow.SIZE] = flow.hamiltonian(z[Flow.TIME], z, new double[Flow.SIZE + 1]);
        return result;
    }
}
