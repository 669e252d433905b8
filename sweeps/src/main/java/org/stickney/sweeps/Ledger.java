package org.stickney.sweeps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stickney.api.InputException;

/**
 * The result of each case so far, on disk, with a few bytes of each in memory. Within a round it answers as it stood
 * when the round began, so that no plan depends on the order in which outcomes came.
 */
final class Ledger {
    private final Journal journal;
    private final CaseFiles files;
    /** Of each case's entry in the journal; 0 while it has none. */
    private final long[] places;

    private final double[] payoffs;
    /** The places of the entries of each later round that has not been closed, by case. */
    private final Map<Integer, Map<Integer, Long>> open = new HashMap<>();

    private int lost;
    private boolean sealed;

    /** Takes up what the journal holds. A case whose solution file is gone or damaged will be solved again. */
    Ledger(Journal journal, Path folder, int cases) throws IOException {
        this.journal = journal;
        files = new CaseFiles(folder);
        places = new long[cases];
        payoffs = new double[cases];
        Arrays.fill(payoffs, Double.NaN);
        long[] latest = new long[cases];
        journal.replay(entry -> true, (entry, place) -> {
            note(entry, place);
            latest[entry.index()] = entry.kept() ? place : latest[entry.index()];
        });
        lost = (int) Arrays.stream(latest).filter(this::isLost).count();
        if (lost > 0) {
            // The second pass may have built on what is lost, so it is done again too.
            open.clear();
            journal.replay(entry -> entry.round() == 0, this::note);
            Arrays.setAll(places, index -> isLost(places[index]) ? 0 : places[index]);
            Arrays.setAll(payoffs, index -> places[index] == 0 ? Double.NaN : payoffs[index]);
        }
    }

    private boolean isLost(long place) {
        if (place == 0) {
            return false;
        }
        Journal.Entry entry = journal.read(place);
        return entry.checksum() != 0
                && files.read(entry.index(), entry.round(), entry.checksum()).isEmpty();
    }

    private void note(Journal.Entry entry, long place) {
        if (entry.round() == 0) {
            places[entry.index()] = place;
            payoffs[entry.index()] = entry.row().payoff();
        } else {
            open.computeIfAbsent(entry.round(), round -> new TreeMap<>()).put(entry.index(), place);
        }
    }

    /** How many solution files were found missing or damaged. */
    int lost() {
        return lost;
    }

    /** Returns whether the outcome is to be the case's result. */
    synchronized boolean record(Outcome outcome) throws IOException {
        if (sealed) {
            return false;
        }
        boolean kept = outcome.round() == 0 || outcome.row().beats(payoffs[outcome.index()]);
        boolean saved = kept && outcome.document().length > 0;
        if (saved) {
            files.write(outcome.index(), outcome.round(), outcome.document());
        }
        Journal.Entry entry = new Journal.Entry(
                outcome.index(),
                outcome.round(),
                kept,
                saved ? Spool.checksum(outcome.document()) : 0,
                outcome.row(),
                journal.origin(outcome.round()));
        note(entry, journal.append(entry));
        return kept;
    }

    /** Records nothing more. While the process is ending, a solve may fail for that reason alone. */
    synchronized void seal() {
        sealed = true;
    }

    synchronized boolean has(int index, int round) {
        return round == 0
                ? places[index] != 0
                : open.getOrDefault(round, Map.of()).containsKey(index);
    }

    /** Lets the better solutions of a later round take the place of the old ones, and returns their cases. */
    synchronized BitSet close(int round) throws IOException {
        BitSet changed = new BitSet();
        if (sealed) {
            return changed;
        }
        for (long place : open.getOrDefault(round, Map.of()).values()) {
            Journal.Entry entry = journal.read(place);
            if (entry.kept()) {
                files.promote(entry.index(), round, entry.checksum());
                places[entry.index()] = place;
                payoffs[entry.index()] = entry.row().payoff();
                changed.set(entry.index());
            }
        }
        open.remove(round);
        return changed;
    }

    /** NaN unless the case is solved. */
    synchronized double payoff(int index) {
        return payoffs[index];
    }

    synchronized Optional<Journal.Entry> entry(int index) {
        return places[index] == 0 ? Optional.empty() : Optional.of(journal.read(places[index]));
    }

    /** Of a case that the first pass has solved. */
    Row row(int index) {
        return entry(index).orElseThrow().row();
    }

    /** The solution of a solved case. */
    byte[] document(int index) {
        Journal.Entry entry = entry(index).orElseThrow();
        return files.read(index, entry.round(), entry.checksum())
                .orElseThrow(() -> new InputException(
                        CaseFiles.path(index) + " was changed during the sweep; the same command solves it again"));
    }
}
