package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Step;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;

class ThrustCertificateTest {
    private static final double COAST = 3e6;

    static Solution optimum(Objective objective) {
        boolean fastest = objective == Objective.MIN_TIME;
        RestToRest transfer = new RestToRest(objective, fastest ? 0 : COAST, 0);
        return transfer.solution(fastest ? Bounds.FREE : Bounds.exactly(transfer.duration()));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theClosedFormPasses(Objective objective) {
        assertThat(Bench.assertPasses(optimum(objective)).advice()).isEmpty();
    }

    @Test
    void switchesAtTheWrongTimesAreFeasibleButNotOptimal() {
        RestToRest transfer = new RestToRest(Objective.MAX_MASS, COAST, 100);
        Solution solution = transfer.solution(Bounds.exactly(transfer.duration()));
        assertThat(Bench.certify(solution).feasible()).isTrue();
        assertThat(Bench.failures(solution)).contains("switching function sign", "switching function at switches");
    }

    @Test
    void moreTimeSavesPropellantSoOnlyAnUpperBoundCanHoldTheDuration() {
        RestToRest transfer = new RestToRest(Objective.MAX_MASS, COAST, 0);
        double duration = transfer.duration();
        assertThat(Bench.failures(transfer.solution(Bounds.FREE))).containsExactly("transversality");
        assertThat(Bench.failures(transfer.solution(Bounds.atLeast(duration)))).containsExactly("multiplier signs");
        // The Hamiltonian is the gain from each second.
        Point coasting = transfer.solution(Bounds.FREE).arcs().get(1).start();
        double perDay = coasting.positionCostate().dotProduct(coasting.velocity()) * 86400;
        assertThat(Bench.assertPasses(transfer.solution(Bounds.atMost(duration)))
                        .advice())
                .singleElement()
                .asString()
                .contains("duration of step 1 (cruise)", "longer", String.format(Locale.ROOT, "%.3g kg", perDay));
    }

    @Test
    void pinnedRevolutionsAreCounted() {
        Solution solution = optimum(Objective.MAX_MASS);
        assertThat(Bench.failures(pinned(solution, 0))).isEmpty();
        assertThat(Bench.failures(pinned(solution, 1))).containsExactly("revolutions");
    }

    private static Solution pinned(Solution solution, int revolutions) {
        Mission m = solution.mission();
        List<Step> timeline = new ArrayList<>(m.timeline());
        Step.Cruise cruise = (Step.Cruise) timeline.get(1);
        timeline.set(
                1, new Step.Cruise(cruise.engine(), cruise.throttle(), OptionalInt.of(revolutions), cruise.span()));
        return Bench.under(
                new Mission(
                        m.name(),
                        m.objective(),
                        m.gravity(),
                        m.indirectTerms(),
                        m.bodies(),
                        m.mass(),
                        m.engines(),
                        timeline,
                        m.source()),
                solution);
    }
}
