package org.stickney.sweeps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stickney.api.study.Study;

/**
 * Runs a study to its end. Every plan follows from the study and from the results of the rounds before, so a sweep that
 * is taken up again makes the same plans, and skips what the ledger has.
 *
 * @param inputsUnchanged throws if a file that solves read as they go has changed
 */
record Sweep(Study study, Missions missions, Ledger ledger, Progress progress, Runnable inputsUnchanged) {

    /** The runner is asked for only if there is something to solve. */
    void run(Supplier<Runner> runner) throws IOException, InterruptedException {
        Grid grid = new Grid(study.axes());
        for (int index : missions.invalid().filter(each -> !ledger.has(each, 0)).toArray()) {
            ledger.record(new Outcome(index, 0, Row.failure(Row.INVALID, missions.mistake(index)), new byte[0], 0));
        }
        int left = (int) IntStream.range(0, grid.size())
                .filter(index -> !ledger.has(index, 0))
                .count();
        progress.begin(0, grid.size(), left);
        if (left > 0) {
            runner.get().run(lazily(grid.chains(study.chain()).map(this::outwards)), this::record);
        }

        Suspects suspects =
                new Suspects(grid, ledger::payoff, index -> ledger.row(index).start());
        BitSet changed = retry(1, grid, suspects::sources, runner);
        for (int round = 2; !changed.isEmpty(); round++) {
            BitSet news = changed;
            changed = retry(round, grid, index -> bearers(grid, news, index), runner);
        }
    }

    /** Starts cold in the middle, which halves the longest continuation and keeps clear of a range's hard ends. */
    private Chain outwards(int[] cases) {
        int middle = cases.length / 2;
        List<Chain.Link> links = new ArrayList<>();
        Map<Integer, byte[]> known = new HashMap<>();
        IntStream.concat(
                        IntStream.range(middle, cases.length),
                        IntStream.range(0, middle).map(i -> middle - 1 - i))
                .filter(i -> !ledger.has(cases[i], 0))
                .forEach(i -> links.add(link(
                        cases[i], i == middle ? List.of() : List.of(cases[i - Integer.signum(i - middle)]), known)));
        return new Chain(0, links, known);
    }

    /** The neighbours that have just gained a better solution, unless they had it from this case as it still is. */
    private List<Integer> bearers(Grid grid, BitSet changed, int index) {
        return grid.neighbours(index)
                .filter(changed::get)
                .filter(other -> changed.get(index) || ledger.row(other).start() != index)
                .boxed()
                .toList();
    }

    /** One round of the second pass. Returns the cases that it has improved. */
    private BitSet retry(int round, Grid grid, IntFunction<List<Integer>> sources, Supplier<Runner> runner)
            throws IOException, InterruptedException {
        int[] cases = IntStream.range(0, grid.size())
                .filter(index ->
                        !ledger.has(index, round) && !sources.apply(index).isEmpty())
                .filter(index -> !ledger.row(index).isInvalid())
                .toArray();
        if (cases.length > 0) {
            progress.begin(round, cases.length, cases.length);
            Stream<Chain> chains = Arrays.stream(cases).mapToObj(index -> {
                Map<Integer, byte[]> known = new HashMap<>();
                return new Chain(round, List.of(link(index, sources.apply(index), known)), known);
            });
            runner.get().run(lazily(chains), this::record);
        }
        return ledger.close(round);
    }

    private Chain.Link link(int index, List<Integer> neighbours, Map<Integer, byte[]> known) {
        neighbours.stream()
                .filter(other -> !Double.isNaN(ledger.payoff(other)))
                .forEach(other -> known.computeIfAbsent(other, ledger::document));
        return new Chain.Link(index, missions.document(index), neighbours);
    }

    private static Iterator<Chain> lazily(Stream<Chain> chains) {
        return chains.filter(chain -> !chain.links().isEmpty()).iterator();
    }

    private void record(Outcome outcome) {
        inputsUnchanged.run();
        try {
            progress.count(outcome, ledger.record(outcome));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
