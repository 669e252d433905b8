package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Span;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;

class TamperingTest {
    static Stream<Solution> optima() {
        return Stream.of(
                ImpulsiveCertificateTest.hohmann(
                        ImpulsiveCertificateTest.twoImpulses(Span.FREE).build()),
                ImpulsiveCertificateTest.hohmannWithEngine(),
                ThrustCertificateTest.optimum(Objective.MAX_MASS),
                ThrustCertificateTest.optimum(Objective.MIN_DELTA_V),
                ThrustCertificateTest.optimum(Objective.MIN_TIME));
    }

    private static void assertAllFail(Solution solution, int stride, Tampering.Change change) {
        Tampering.each(solution, stride, change)
                .forEach((what, changed) ->
                        assertThat(Bench.failures(changed)).as(what).isNotEmpty());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("optima")
    void aMillionthOfAnyNumberIsNoticed(Solution solution) {
        assertAllFail(solution, 1, (value, size) -> value + 1e-6 * size);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("optima")
    void absurdNumbersFailAndDoNotThrow(Solution solution) {
        assertAllFail(solution, 1, (value, size) -> Double.NaN);
        assertAllFail(solution, 2, (value, size) -> Double.POSITIVE_INFINITY);
        assertAllFail(solution, 2, (value, size) -> -1e3 * size);
        assertAllFail(solution, 7, (value, size) -> 1e12 * size);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("optima")
    void costatesHaveOneScale(Solution solution) {
        for (double factor : new double[] {0, -1, 1e-200, 0.999, 1.001, 1e200}) {
            assertThat(Bench.failures(Tampering.scaleCostates(solution, factor)))
                    .as("times %s", factor)
                    .isNotEmpty();
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("optima")
    void noArcOrEventCanBeLeftOutOrMoved(Solution solution) {
        Solution.Totals totals = solution.totals().orElseThrow();
        for (List<Arc> arcs : rearranged(solution.arcs())) {
            assertThat(Bench.certify(Bench.solution(solution.mission(), totals, solution.events(), arcs))
                            .feasible())
                    .isFalse();
        }
        for (List<Event> events : rearranged(solution.events())) {
            assertThat(Bench.failures(Bench.solution(solution.mission(), totals, events, solution.arcs())))
                    .containsExactly("structure");
        }
    }

    private static <T> List<List<T>> rearranged(List<T> items) {
        List<List<T>> results = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            List<T> without = new ArrayList<>(items);
            without.remove(i);
            List<T> twice = new ArrayList<>(items);
            twice.add(i, items.get(i));
            List<T> swapped = new ArrayList<>(items);
            Collections.swap(swapped, i, (i + 1) % items.size());
            results.addAll(List.of(without, twice, swapped));
        }
        return results;
    }
}
