package org.stickney.sweeps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stickney.api.InputException;
import org.stickney.api.solution.Solution;
import org.stickney.common.Verdicts;

/**
 * Takes over a sweep that other software began. A finished case is kept if it is still the study's mission and passes
 * the present certificate. The other cases, failures among them, are left to be solved again, and their files are set
 * aside. Nothing on disk changes until every case has been judged.
 *
 * @param verifier says why a solution does not verify, and nothing if it does. Several threads call it
 */
record Upgrade(
        Missions missions,
        Documents documents,
        Function<Solution, Optional<String>> verifier,
        Progress progress,
        int threads) {

    /** The cases that are verified between two looks at the progress, for each thread. */
    private static final int BATCH = 32;

    private static final String OTHER_MISSION = "its mission is not the one that the study now gives";

    /** Does nothing to a journal that the same software has kept. */
    void bringUp(Journal journal, Path folder, Identity present) throws IOException, InterruptedException {
        Identity earlier = journal.identity();
        if (earlier.hasSoftwareOf(present)) {
            return;
        }
        long[] latest = new long[missions.size()];
        journal.replay(entry -> true, (entry, place) -> {
            if (entry.kept()) {
                latest[entry.index()] = place;
            }
        });
        int[] finished = IntStream.range(0, latest.length)
                .filter(index ->
                        latest[index] != 0 && journal.read(latest[index]).row().solved())
                .toArray();
        progress.upgrading(earlier.version(), present.version(), finished.length);
        CaseFiles files = new CaseFiles(folder);
        boolean sameMissions = present.hasMissionsOf(earlier);
        Verdicts verdicts = judge(finished, index -> objection(journal.read(latest[index]), files, sameMissions));

        if (finished.length > 0 && verdicts.kept.isEmpty()) {
            if (verdicts.otherMissions > 0) {
                throw journal.refusal(List.of(Identity.MISSIONS));
            }
            // More likely than not, --plugins was forgotten.
            List<String> missing = earlier.bundlesMissingFrom(present);
            if (!missing.isEmpty()) {
                throw new InputException(folder + " holds results that do not verify without "
                        + String.join(", ", missing)
                        + "; give its folder with --plugins, another --out, or --restart to discard them");
            }
        }
        boolean setAside = false;
        for (int index = 0; index < latest.length; index++) {
            if (latest[index] != 0) {
                Journal.Entry entry = journal.read(latest[index]);
                if (verdicts.kept.get(index)) {
                    files.promote(index, entry.round(), entry.checksum());
                } else {
                    setAside |=
                            files.setAside(index, entry.round(), entry.origin().version());
                }
            }
        }
        journal.carryOver(
                present,
                verdicts.kept.stream().mapToLong(index -> latest[index]).toArray());
        progress.upgraded(verdicts.kept.cardinality(), finished.length, verdicts.firstObjection);
        if (setAside) {
            progress.setAside(folder.resolve(CaseFiles.SUPERSEDED));
        }
    }

    private Optional<String> objection(Journal.Entry entry, CaseFiles files, boolean sameMissions) {
        Optional<byte[]> document = files.read(entry.index(), entry.round(), entry.checksum());
        if (document.isEmpty()) {
            return Optional.of("its file is missing or changed");
        }
        try {
            Solution solution = documents.read(document.get());
            boolean same = missions.isValid(entry.index())
                    && (sameMissions || documents.holds(missions.document(entry.index()), solution.mission()));
            return same ? verifier.apply(solution) : Optional.of(OTHER_MISSION);
        } catch (InputException refused) {
            // A full disk says nothing about the case.
            if (refused.getCause() instanceof IOException) {
                throw refused;
            }
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    private Verdicts judge(int[] cases, Function<Integer, Optional<String>> objection) throws InterruptedException {
        Verdicts verdicts = new Verdicts();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (int from = 0; from < cases.length; ) {
                int to = (int) Math.min(cases.length, from + (long) BATCH * threads);
                List<Future<Optional<String>>> answers = Arrays.stream(cases, from, to)
                        .mapToObj(index -> pool.submit(() -> objection.apply(index)))
                        .toList();
                for (Future<Optional<String>> answer : answers) {
                    verdicts.add(cases[from++], answer.get());
                    progress.verified(from, cases.length);
                }
            }
        } catch (ExecutionException e) {
            throw LocalRunner.unwrapped(e);
        } finally {
            pool.shutdownNow();
        }
        return verdicts;
    }

    private static final class Verdicts {
        final BitSet kept = new BitSet();
        int otherMissions;
        String firstObjection = "";

        void add(int index, Optional<String> objection) {
            kept.set(index, objection.isEmpty());
            otherMissions += objection.filter(OTHER_MISSION::equals).isPresent() ? 1 : 0;
            if (objection.isPresent() && firstObjection.isEmpty()) {
                firstObjection = "case " + index + ": " + objection.get();
            }
        }
    }
}
