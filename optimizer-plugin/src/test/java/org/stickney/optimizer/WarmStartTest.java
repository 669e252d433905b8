package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** Starts from a neighbour's solution, judged by what a start from nothing finds. */
class WarmStartTest {
    private static Solution warm(Solution guess, String example, String... overrides) {
        return Examples.solve(
                Installed.example(example, overrides), SolveOptions.defaults().withGuessOnly(guess));
    }

    private static List<String> rungs(Solution solution) {
        return solution.ladder().stream().map(Rung::name).toList();
    }

    @Test
    void keepsTheRevolutionOfTheMoonThatItsOwnSolutionMeets() {
        Solution cold = Examples.certified("phobos-outbound");
        Solution again = warm(cold, "phobos-outbound");
        assertThat(again.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Installed.finalMass(again)).isGreaterThan(Installed.finalMass(cold) - 1e-6);
    }

    /** Four days later the best meeting is a week earlier. Staying on the old revolution would cost 0.3 kg. */
    @Test
    void letsTheMeetingWithTheMoonMoveByShootingAlone() {
        Solution free = Examples.certified("phobos-outbound");
        Solution later = warm(free, "phobos-outbound", "timeline.0.date=2026-10-17");
        Solution cold = Examples.certified("phobos-outbound", "timeline.0.date=2026-10-17");
        assertThat(rungs(later)).containsExactly("guess", "extremal", "certificate");
        assertThat(Installed.finalMass(later)).isCloseTo(Installed.finalMass(cold), within(0.03));
    }

    @Test
    void losesAndRegainsAThrustArc() {
        Solution three = Examples.certified("earth-mars-low-thrust");
        Solution cold = Examples.certified("earth-mars-low-thrust", "engines.ion.thrust=0.42 N");
        Solution weaker = warm(three, "earth-mars-low-thrust", "engines.ion.thrust=0.42 N");
        Solution back = warm(weaker, "earth-mars-low-thrust");
        assertThat(switches(weaker)).isLessThan(switches(three));
        assertThat(Installed.finalMass(weaker)).isCloseTo(Installed.finalMass(cold), within(1e-6));
        assertThat(Installed.finalMass(back)).isCloseTo(Installed.finalMass(three), within(1e-6));
    }

    private static long switches(Solution solution) {
        List<Arc> arcs = solution.arcs();
        return IntStream.range(1, arcs.size())
                .filter(i -> !arcs.get(i).engine().equals(arcs.get(i - 1).engine()))
                .count();
    }

    @Test
    void doesNotSearchWhenToldToTryTheGuessOnly() {
        Solution failed =
                warm(Examples.certified("earth-mars-low-thrust"), "earth-mars-low-thrust", "engines.ion.thrust=0.25 N");
        assertThat(failed.status()).isEqualTo(Status.FAILED);
        assertThat(failed.failure()).isPresent();
        assertThat(rungs(failed)).doesNotContain("conic arcs");
    }
}
