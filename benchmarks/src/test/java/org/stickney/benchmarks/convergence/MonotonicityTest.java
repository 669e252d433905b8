package org.stickney.benchmarks.convergence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Step;

class MonotonicityTest {
    @Test
    void aWiderDurationCostsNoMorePropellant() {
        assertThat(Run.printed(Monotonicity.commandLine(), 0, "--families=rendezvous", "--count=2", "--time-limit=600"))
                .contains("| rendezvous | 0 to 1 | 2 of 2 | 0 of 0 |");
    }

    @Test
    void neitherRelaxationCostsMoreDeltaV() {
        assertThat(Run.printed(
                        Monotonicity.commandLine(),
                        0,
                        "--families=impulsive",
                        "--first=6",
                        "--count=3",
                        "--time-limit=600"))
                .containsPattern("\\| impulsive \\| 6 to 8 \\| ([1-3]) of \\1 \\| ([1-3]) of \\2 \\|");
    }

    @Test
    void aRelaxationChangesOneStep() {
        Mission mission = transfer(Span.lasting(4000));
        assertThat(Relaxation.WIDER.apply(mission, 0).orElseThrow().timeline())
                .isEqualTo(transfer(Span.lasting(new Bounds(3000, 5000))).timeline());
        assertThat(Relaxation.IMPULSES
                        .apply(mission, 0)
                        .orElseThrow()
                        .timeline()
                        .get(2))
                .isEqualTo(new Step.Impulses(Optional.empty(), Span.lasting(4000)));
        assertThat(Relaxation.WIDER.apply(transfer(Span.FREE), 0)).isEmpty();
    }

    @Test
    void aDearerAnswerOrALostCertificateIsWorse() {
        Answer failed = new Answer(OptionalDouble.empty(), 1, Optional.of("direct: no step"));
        assertThat(worse(costing(100), costing(100.001))).isFalse();
        assertThat(worse(costing(100), costing(100.1))).isTrue();
        assertThat(worse(costing(100), failed)).isTrue();
        assertThat(worse(failed, failed)).isFalse();
    }

    private static boolean worse(Answer before, Answer after) {
        return new Comparison(Relaxation.WIDER, transfer(Span.FREE), before, after).worse();
    }

    private static Answer costing(double cost) {
        return new Answer(OptionalDouble.of(cost), 1, Optional.empty());
    }

    private static Mission transfer(Span coast) {
        return Mission.builder("transfer")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .depart(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 7e6))
                .impulse()
                .coast(coast)
                .impulse()
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 9e6))
                .build();
    }
}
