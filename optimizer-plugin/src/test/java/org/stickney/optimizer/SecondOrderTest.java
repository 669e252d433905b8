package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/**
 * Leaving an ellipse from its apoapsis for a higher circle is an extremal by symmetry, but the periapsis is the
 * cheapest place to leave and the apoapsis the dearest.
 */
class SecondOrderTest {
    private static Mission mission(Bounds anomaly) {
        return Mission.builder("from an ellipse to a circle")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .depart(Place.orbit(Body.EARTH)
                        .with(OrbitElement.PERIAPSIS_RADIUS, 7000e3)
                        .with(OrbitElement.APOAPSIS_RADIUS, 9000e3)
                        .with(OrbitElement.TRUE_ANOMALY, anomaly))
                .impulse()
                .coast()
                .impulse()
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 20_000e3))
                .build();
    }

    /** Solves with the place of departure fixed, and judges the result as if it had been free. */
    private static Certificate freed(double anomaly) {
        Solution fixed = Examples.certified(mission(Bounds.exactly(anomaly)), SolveOptions.defaults());
        Solution claimed = new Solution(
                Status.OPTIMAL,
                mission(Bounds.FREE),
                fixed.totals(),
                fixed.events(),
                fixed.arcs(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
        return new StandardCertifier().certify(claimed, Examples.TOOLKIT);
    }

    @Test
    void refusesASaddleThatPassesEveryOtherCheck() {
        assertThat(freed(Math.PI).checks())
                .filteredOn(check -> !check.passed())
                .extracting(Certificate.Check::name)
                .containsExactly("second order");
    }

    @Test
    void aSolveThatStartsOnTheSaddleGoesOnToThePeriapsis() {
        Solution saddle = Examples.certified(mission(Bounds.exactly(Math.PI)), SolveOptions.defaults());
        Solution left =
                Examples.certified(mission(Bounds.FREE), SolveOptions.defaults().withGuessOnly(saddle));
        double mu = Examples.TOOLKIT.ephemeris().constants(Body.EARTH).mu();
        double first = Math.sqrt(mu / 7000e3) * (Math.sqrt(2 * 20.0 / 27) - Math.sqrt(2 * 9.0 / 16));
        double second = Math.sqrt(mu / 20_000e3) * (1 - Math.sqrt(2 * 7.0 / 27));
        assertThat(left.ladder()).anyMatch(rung -> rung.outcome().contains("saddle"));
        assertThat(Examples.deltaV(left)).isCloseTo(first + second, within(1e-4));
    }

    @Test
    void acceptsTheMinimum() {
        Certificate certificate = freed(0);
        assertThat(certificate.checks()).extracting(Certificate.Check::name).contains("second order");
        assertThat(certificate.passed()).isTrue();
    }
}
