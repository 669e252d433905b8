package org.stickney.sweeps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stickney.api.study.Factor;

class GridTest {
    static Factor axis(String path, int length) {
        List<Integer> places = IntStream.range(0, length).boxed().toList();
        return new Factor(
                path,
                places.stream().map(place -> place + 1 + "000 km").toList(),
                places.stream().map(place -> 1000.0 * (place + 1)).toList(),
                "km",
                "study");
    }

    @Test
    void chainsHoldEachCaseOnceAndStepOnlyToNeighbours() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Grid grid = new Grid(Stream.generate(() -> axis("x", 1 + random.nextInt(7)))
                    .limit(1 + random.nextInt(4))
                    .toList());
            int longest = 1 + random.nextInt(20);
            List<int[]> chains = grid.chains(longest).toList();
            assertThat(chains.stream().flatMapToInt(Arrays::stream).sorted().toArray())
                    .isEqualTo(IntStream.range(0, grid.size()).toArray());
            for (int[] chain : chains) {
                assertThat(chain.length).isBetween(1, longest);
                for (int i = 1; i < chain.length; i++) {
                    assertThat(grid.neighbours(chain[i]).toArray()).contains(chain[i - 1]);
                }
            }
        }
    }

    @Test
    void suspectsADipAndNotASmoothSummit() {
        Grid line = new Grid(List.of(axis("x", 20)));
        IntToDoubleFunction summit = index -> -(index - 9.5) * (index - 9.5);
        Suspects smooth = new Suspects(line, summit, index -> Row.COLD);
        // Next to an end, a lone neighbour shows no trend.
        assertThat(IntStream.range(2, 18).mapToObj(smooth::sources)).allMatch(List::isEmpty);
        assertThat(new Suspects(line, index -> summit.applyAsDouble(index) - (index == 7 ? 3 : 0), index -> Row.COLD)
                        .sources(7))
                .containsExactly(6, 8);
    }

    @Test
    void samplesALineThatIsPoorerThanTheNextThroughout() {
        Grid two = new Grid(List.of(axis("y", 2), axis("x", 12)));
        Suspects suspects =
                new Suspects(two, index -> index < 12 ? 1 : 2, index -> index % 12 == 0 ? Row.COLD : index - 1);
        assertThat(IntStream.range(0, 24)
                        .filter(index -> !suspects.sources(index).isEmpty()))
                .containsExactly(0, 4, 8);
    }

    @Test
    void theFrontIsWhatNothingDominates() {
        Random random = new Random(2);
        int[] mass = random.ints(300, 0, 40).toArray();
        int[] time =
                IntStream.range(0, 300).map(i -> mass[i] + random.nextInt(20)).toArray();
        List<List<Integer>> undominated = IntStream.range(0, 300)
                .filter(i -> IntStream.range(0, 300)
                        .noneMatch(j ->
                                mass[j] >= mass[i] && time[j] <= time[i] && (mass[j] > mass[i] || time[j] < time[i])))
                .mapToObj(i -> List.of(time[i], mass[i]))
                .distinct()
                .toList();
        assertThat(Pareto.front(IntStream.range(0, 300), i -> mass[i], i -> time[i]))
                .map(i -> List.of(time[i], mass[i]))
                .containsExactlyInAnyOrderElementsOf(undominated);
    }

    @Test
    void textIsNeverAFormula() {
        assertThat(Stream.of("=1+1", " @x", "\t-2", "a;=b", "x,\"y\"\n", "1 N").map(ResultsCsv::text))
                .containsExactly("'=1+1", "' @x", "' -2", "\"a;'=b\"", "\"x,\"\"y\"\" \"", "1 N");
    }
}
