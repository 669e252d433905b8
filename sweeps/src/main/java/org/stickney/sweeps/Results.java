package org.stickney.sweeps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stickney.api.study.Study;

/** The outcome of a sweep as a whole: its counts, its best case and its Pareto front. */
final class Results {
    static final String TABLE = "results.csv";
    static final String REPORT = "report.html";

    private final Study study;
    private final Grid grid;
    private final Ledger ledger;
    private final double[] masses;
    private final double[] deltaVs;
    private final double[] durations;
    private final BitSet solved = new BitSet();
    private final BitSet failed = new BitSet();
    private final BitSet front = new BitSet();
    private final Map<String, Integer> versions = new TreeMap<>();
    private int warm;
    private int improved;
    private int estimates;

    Results(Study study, Ledger ledger) {
        this.study = study;
        this.ledger = ledger;
        grid = new Grid(study.axes());
        masses = new double[grid.size()];
        deltaVs = new double[grid.size()];
        durations = new double[grid.size()];
        for (int index = 0; index < grid.size(); index++) {
            Optional<Journal.Entry> entry = ledger.entry(index);
            Row row = row(entry);
            masses[index] = row.mass();
            deltaVs[index] = row.deltaV();
            durations[index] = row.duration();
            solved.set(index, row.solved());
            failed.set(index, entry.isPresent() && !row.solved());
            estimates += row.isEstimate() ? 1 : 0;
            warm += row.start() == Row.COLD ? 0 : 1;
            improved += entry.filter(found -> found.origin().secondPass()).isPresent() ? 1 : 0;
            entry.filter(found -> row.solved())
                    .ifPresent(found -> versions.merge(found.origin().version(), 1, Integer::sum));
        }
        boolean weighed = hasMass();
        IntToDoubleFunction worth = index -> weighed ? masses[index] : -deltaVs[index];
        Pareto.front(solved.stream(), worth, this::duration).forEach(front::set);
    }

    /** Removes the table and the report of an earlier sweep. */
    static void clear(Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve(TABLE));
        Files.deleteIfExists(folder.resolve(REPORT));
    }

    private static Row row(Optional<Journal.Entry> entry) {
        return entry.map(Journal.Entry::row).orElseGet(() -> Row.failure("pending", ""));
    }

    Row row(int index) {
        return row(ledger.entry(index));
    }

    /** Relative to the sweep's folder. A failure has one too, if its solve returned. */
    Optional<String> file(int index) {
        return ledger.entry(index).filter(entry -> entry.checksum() != 0).map(entry -> CaseFiles.path(index));
    }

    /** The version that gave a case its outcome; empty while it has none. */
    String solvedBy(int index) {
        return ledger.entry(index).map(entry -> entry.origin().version()).orElse("");
    }

    /** How many of the solved cases each version solved. */
    Map<String, Integer> versions() {
        return Collections.unmodifiableMap(versions);
    }

    Study study() {
        return study;
    }

    Grid grid() {
        return grid;
    }

    IntStream solved() {
        return solved.stream();
    }

    IntStream failed() {
        return failed.stream();
    }

    /** How many of the solved cases stopped at a rung, and are not certified. */
    int estimates() {
        return estimates;
    }

    /** How many results were continued from a neighbour. */
    int warm() {
        return warm;
    }

    /** How many results are from the second pass. */
    int improved() {
        return improved;
    }

    boolean hasMass() {
        return solved.stream().noneMatch(index -> Double.isNaN(masses[index]));
    }

    double mass(int index) {
        return masses[index];
    }

    double deltaV(int index) {
        return deltaVs[index];
    }

    double duration(int index) {
        return durations[index];
    }

    /** The first case that no other clearly beats. */
    OptionalInt best() {
        double most = solved.stream().mapToDouble(ledger::payoff).max().orElse(0);
        return solved.stream()
                .filter(index -> ledger.payoff(index) >= most - Row.margin(most))
                .findFirst();
    }

    /** The Pareto front of mass, or where there is none of delta-v, against time; the quickest first. */
    List<Integer> front() {
        return front.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(this::duration))
                .toList();
    }

    boolean isOnFront(int index) {
        return front.get(index);
    }
}
