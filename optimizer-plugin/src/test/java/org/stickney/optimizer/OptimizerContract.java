package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.certificate.OrekitCertifier;

/** What every {@link Optimizer} must do. */
public abstract class OptimizerContract {
    private static final Toolkit TOOLKIT = Installed.toolkit();
    private static final Mission TRANSFER = Installed.example("earth-mars-low-thrust");

    private final Optimizer optimizer;
    private final Status best;

    protected OptimizerContract(Optimizer optimizer, Status best) {
        this.optimizer = optimizer;
        this.best = best;
    }

    @Test
    void fliesTheMissionTheSameOnAnyNumberOfThreads() {
        List<Rung> told = new CopyOnWriteArrayList<>();
        Solution one = solve(TRANSFER, SolveOptions.defaults().withThreads(1).withProgress(told::add));
        assertSucceeded(one);
        assertThat(Installed.finalMass(one)).isBetween(603.940 - 3, 603.941);
        assertThat(told).isNotEmpty().isEqualTo(one.ladder());
        assertThat(solve(TRANSFER, SolveOptions.defaults().withThreads(3))).isEqualTo(one);
    }

    @Test
    void findsHohmannsTransfer() {
        double low = 7e6;
        double high = 42e6;
        Mission mission = Mission.builder("Hohmann")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .depart(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, low))
                .impulse()
                .coast()
                .impulse()
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, high))
                .build();
        Solution solution = solve(mission, SolveOptions.defaults());
        assertSucceeded(solution);
        double mu = TOOLKIT.ephemeris().constants(Body.EARTH).mu();
        double expected = Math.sqrt(mu / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                + Math.sqrt(mu / high) * (1 - Math.sqrt(2 * low / (low + high)));
        assertThat(solution.totals().orElseThrow().deltaV()).isCloseTo(expected, within(1e-3));
    }

    @Test
    void startsFromItsOwnSolutionWithoutASearch() {
        Solution first = solve(TRANSFER, SolveOptions.defaults());
        Solution heavier = solve(
                Installed.example("earth-mars-low-thrust", "mass=1020 kg"),
                SolveOptions.defaults().withGuess(first));
        assertSucceeded(heavier);
        assertThat(heavier.ladder()).extracting(Rung::name).startsWith("guess").doesNotContain("conic arcs");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4})
    void stopsWhenCancelledAfterAnyRung(int rungs) {
        AtomicInteger ended = new AtomicInteger();
        Solution solution = solve(
                TRANSFER,
                SolveOptions.defaults()
                        .withProgress(rung -> ended.incrementAndGet())
                        .withCancellation(() -> ended.get() >= rungs));
        assertFailed(solution, "cancelled");
        assertThat(solution.ladder().size()).isBetween(rungs, rungs + 1);
        if (rungs >= 3) {
            assertThat(Installed.finalMass(solution)).isCloseTo(603.9, within(5.0));
        }
    }

    @Test
    void stopsAtTheTimeLimit() {
        assertFailed(solve(TRANSFER, SolveOptions.defaults().withTimeLimit(Duration.ofNanos(1))), "time limit");
    }

    @Test
    void endsByItselfOnAnImpossibleMission() {
        Mission feeble = Installed.example("earth-mars-low-thrust", "engines.ion.thrust=0.05 N");
        assertFailed(solve(feeble, SolveOptions.defaults()), "step 2 (reach) is missed");
    }

    @Test
    void refusesAMissionThatTheToolkitCannotServe() {
        Mission unknown = Installed.example("earth-mars-low-thrust", "engines.ion.model=warp");
        assertThatThrownBy(() -> solve(unknown, SolveOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("warp");
    }

    @Test
    void recordsItsServicesEvenWhenItFails() {
        Toolkit other = Installed.toolkit("hipparchus", "newton");
        Solution solution =
                optimizer.solve(TRANSFER, other, SolveOptions.defaults().withCancellation(() -> true));
        assertThat(solution.services())
                .contains(
                        Service.of("optimizer", optimizer),
                        Service.of("propagator", other.propagator()),
                        Service.of("ephemeris", other.ephemeris()),
                        Service.of("conics", other.conics()))
                .extracting(service -> service.role() + " " + service.id())
                .contains("force point-masses", "thruster constant")
                .anyMatch(service -> service.startsWith("certifier "))
                .doesNotContain("thruster solar");
    }

    protected Solution solve(Mission mission, SolveOptions options) {
        return optimizer.solve(mission, TOOLKIT, options);
    }

    protected void assertSucceeded(Solution solution) {
        assertThat(solution.failure()).isEmpty();
        assertThat(solution.status()).isEqualTo(best);
        Certificate fresh = new OrekitCertifier().certify(solution, TOOLKIT);
        assertThat(best == Status.OPTIMAL ? fresh.passed() : fresh.feasible()).isTrue();
    }

    private static void assertFailed(Solution solution, String cause) {
        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.failure().orElseThrow().reason()).contains(cause);
    }
}
