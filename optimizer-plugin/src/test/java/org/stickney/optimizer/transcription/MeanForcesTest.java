package org.stickney.optimizer.transcription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.Constants;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Problems;

/** The averaged rates, against closed forms. */
class MeanForcesTest {

    private static final double EPOCH = 8e8;

    private static Problem problem(Toolkit toolkit, String... overrides) {
        return Problems.of(Installed.example("disposal-with-drag", overrides), toolkit);
    }

    private static Optional<MeanForces> term(Problem problem, Vector3D pole, double[] guess) {
        Affine[] inputs = Arrays.stream(guess).mapToObj(Affine::constant).toArray(Affine[]::new);
        return MeanForces.of(
                problem,
                1,
                Body.EARTH,
                Equinoctial.about(problem.bodies().mu(Body.EARTH), pole),
                EPOCH,
                inputs,
                guess,
                new int[Equinoctial.SLOW]);
    }

    private static double[] inputs(double axis, double e, double inclination, double length) {
        return new double[] {Math.log(axis), e, 0, Math.tan(inclination / 2), 0, 260, 0, length};
    }

    @Test
    void thePointMassAndJ2AreLeftToTheClosedForms() {
        double[] high = inputs(2e7, 0.1, 1, 1000);

        assertThat(term(problem(Installed.toolkit(), "drag=null", "bodies={earth: {j2: true}}"), Vector3D.PLUS_K, high))
                .isEmpty();
        assertThat(term(problem(Installed.toolkit(), "bodies={earth: {j2: true}}"), Vector3D.PLUS_K, high)
                        .orElseThrow()
                        .rates(high))
                .containsExactly(new double[Equinoctial.SLOW], within(1e-18));
    }

    /** A constant force f in the plane turns the eccentricity at 3 f sqrt(1 - e^2) / (2 n a), and keeps the axis. */
    @Test
    void aPlugInsForceIsAveraged() {
        ForceTerm steady = new ForceTerm() {
            @Override
            public String id() {
                return "steady";
            }

            @Override
            public Optional<Force> bind(Environment environment) {
                Vector3D push =
                        Equinoctial.about(1, Vector3D.PLUS_K).toPlane().applyInverseTo(new Vector3D(0, 1e-5, 0));
                return Optional.of(
                        (t, z, order, sum) -> Arrays.setAll(sum.value(), i -> sum.value()[i] + push.toArray()[i]));
            }
        };
        Problem problem = problem(Installed.toolkit().withForce(steady), "drag=null");
        double[] x = inputs(2e7, 0.6, 0, 1000);
        double expected = 1.5 * 1e-5 * 0.8 / Math.sqrt(problem.bodies().mu(Body.EARTH) / 2e7);

        assertThat(term(problem, Vector3D.PLUS_K, x).orElseThrow().rates(x))
                .containsExactly(new double[] {0, expected, 0, 0, 0}, within(1e-6 * expected));
    }

    /** The Sun and the Moon tilt a geostationary orbit by 0.75 to 0.95 deg a year. */
    @Test
    void theSunAndTheMoonTiltAStationaryOrbit() {
        Problem problem = problem(Installed.toolkit(), "drag=null", "gravity=[earth, moon, sun]");
        double month = Constants.JULIAN_YEAR / 13;
        double[] x = inputs(42164e3, 0, 0, month);
        MeanForces term = term(problem, Vector3D.PLUS_K, x).orElseThrow();
        double hx = 0;
        double hy = 0;
        for (int i = 0; i < 13; i++) {
            x[Equinoctial.SLOW + 1] = i * month;
            hx += term.rates(x)[Equinoctial.HX] * month;
            hy += term.rates(x)[Equinoctial.HY] * month;
        }

        // The Moon's orbit was at its steepest in 2025.
        assertThat(Math.toDegrees(2 * Math.hypot(hx, hy))).isBetween(0.92, 0.97);
    }

    @Test
    void dragLowersAnOrbitAsItDoesInAFlight() {
        Problem problem = problem(Installed.toolkit());
        Equinoctial frame = Equinoctial.about(problem.bodies().mu(Body.EARTH), Vector3D.PLUS_K);
        double period = 2 * Math.PI * Math.sqrt(Math.pow(24400e3, 3) / frame.mu());
        double[] x = inputs(24400e3, 0.725, 0.5, period);
        double[] z = Arrays.copyOf(
                frame.state(new double[] {x[0], x[1], x[2], x[3], x[4], Math.PI}, PositionAngleType.TRUE), Flow.SIZE);
        z[Flow.MASS] = 260;
        problem.flow(1, Body.EARTH, false, Problem.FINE).coast(EPOCH, period, z, z);
        double[] flown = frame.elements(z, PositionAngleType.TRUE);
        double[] rates = term(problem, Vector3D.PLUS_K, x).orElseThrow().rates(x);

        for (int i : new int[] {Equinoctial.LOG_AXIS, Equinoctial.EX}) {
            assertThat(rates[i] * period).isNegative().isCloseTo(flown[i] - x[i], withinPercentage(0.2));
        }
    }
}
