package org.stickney.sweeps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.mission.Mission;
import org.stickney.api.study.Factor;
import org.stickney.api.study.Study;

/**
 * The plan and the ledger, on a made-up landscape of two families of optima. A warm start stays in its guess's family.
 * A cold one finds the better family only at the far end, and in one place finds nothing.
 */
class SweepTest {
    private static final int CASES = 12;
    private static final int NO_COLD_START = 6;
    private static final Study STUDY = new Study(
            "two families",
            Path.of("../examples/hohmann.yaml"),
            List.of(),
            List.of(GridTest.axis("timeline.4.orbit.radius", CASES)),
            4);
    private static final Mission MISSION = ClassPath.named(MissionReader.class, "yaml")
            .read(STUDY.mission(), List.of())
            .mission();
    private static final Documents DOCUMENTS =
            new Documents(ClassPath.named(SolutionReader.class, "json"), ClassPath.named(SolutionWriter.class, "json"));

    @TempDir
    Path root;

    private int solved;

    /** The families cross between cases 2 and 3. */
    private static double payoff(boolean steep, int index) {
        return steep ? 95 + 2 * index : 100;
    }

    private Outcome solve(Chain chain, Chain.Link link, Map<Integer, byte[]> known) {
        solved++;
        int index = link.index();
        int start = link.neighbours().stream()
                .filter(known::containsKey)
                .max(Comparator.comparingDouble(other -> payoff(known.get(other)[0] == 1, index)))
                .orElse(Row.COLD);
        if (start == Row.COLD && index == NO_COLD_START) {
            return new Outcome(index, chain.round(), Row.failure(Row.FAILED, "lost"), new byte[] {2}, 0);
        }
        boolean steep = start == Row.COLD ? index >= 10 : known.get(start)[0] == 1;
        byte[] document = {(byte) (steep ? 1 : 0), (byte) index, (byte) start};
        known.put(index, document);
        double mass = payoff(steep, index);
        Row row = new Row("optimal", start, mass, mass, 1, index, "", 0, 0, "");
        return new Outcome(index, chain.round(), row, document, 0);
    }

    /** Returns the table and the solution files, or nothing if it was stopped after so many outcomes. */
    private Optional<String> sweep(String name, int budget, long seed) throws Exception {
        Path folder = Files.createDirectories(root.resolve(name));
        solved = 0;
        Runner runner = (chains, sink) -> {
            List<Chain> all = new ArrayList<>();
            chains.forEachRemaining(all::add);
            Collections.shuffle(all, new Random(seed));
            for (Chain chain : all) {
                Map<Integer, byte[]> known = new HashMap<>(chain.known());
                for (Chain.Link link : chain.links()) {
                    if (solved == budget) {
                        throw new CancellationException();
                    }
                    sink.accept(solve(chain, link, known));
                }
            }
        };
        try (Journal journal = new Journal(folder);
                Missions missions = new Missions(STUDY, overrides -> MISSION, DOCUMENTS, folder)) {
            journal.open(new Identity(Map.of("the study", "1")), false);
            Ledger ledger = new Ledger(journal, folder, CASES);
            Progress quiet = new Progress(line -> {}, () -> 0);
            new Sweep(STUDY, missions, ledger, quiet, () -> {}).run(() -> runner);
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            ResultsCsv.write(new Results(STUDY, ledger), all);
            try (Stream<Path> files = Files.list(folder.resolve("cases"))) {
                for (Path file : files.sorted().toList()) {
                    all.write(Files.readAllBytes(file));
                }
            }
            return Optional.of(all.toString(StandardCharsets.ISO_8859_1));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private String sweep(String name) throws Exception {
        return sweep(name, -1, 0).orElseThrow();
    }

    @Test
    void theSecondPassMendsAFailureAndCarriesABetterFamilyAsFarAsItIsBetter() throws Exception {
        List<Double> masses = sweep("whole")
                .lines()
                .skip(1)
                .limit(CASES)
                .map(line -> Double.valueOf(line.split(",", -1)[3]))
                .toList();
        assertThat(masses)
                .isEqualTo(IntStream.range(0, CASES)
                        .mapToObj(index -> Math.max(payoff(true, index), payoff(false, index)))
                        .toList());
    }

    @Test
    void stoppedAnywhereItEndsTheSameAndRepeatsNothing() throws Exception {
        String whole = sweep("whole");
        int total = solved;
        for (int budget = 0; budget < total; budget++) {
            assertThat(sweep("stop" + budget, budget, budget)).isEmpty();
            assertThat(sweep("stop" + budget)).isEqualTo(whole);
            assertThat(solved).isEqualTo(total - budget);
        }
        assertThat(sweep("whole")).isEqualTo(whole);
        assertThat(solved).isZero();
    }

    @Test
    void refusesAPathThatALaterOneOverwrites() {
        List<Factor> axes = List.of(
                GridTest.axis("timeline.4.reach.orbit.radius", 2), STUDY.axes().get(0));
        Study twice = new Study("twice", STUDY.mission(), List.of(), axes, 4);
        MissionReader reader = ClassPath.named(MissionReader.class, "yaml");
        Missions.Source source =
                overrides -> reader.read(twice.mission(), overrides).mission();
        assertThatThrownBy(() -> new Missions(twice, source, DOCUMENTS, root))
                .hasMessageContaining("timeline.4.reach.orbit.radius changes nothing");
    }

    @Test
    void outlivesATornJournalAndDamagedFiles() throws Exception {
        String whole = sweep("torn");
        Path journal = root.resolve("torn").resolve(Journal.NAME);
        byte[] bytes = Files.readAllBytes(journal);
        for (int length : new int[] {bytes.length - 1, 2 * bytes.length / 3, bytes.length / 4}) {
            Files.write(journal, Arrays.copyOf(Arrays.copyOf(bytes, length), length + 100 * (length % 2)));
            assertThat(sweep("torn")).isEqualTo(whole);
            bytes = Files.readAllBytes(journal);
        }
        Files.delete(root.resolve("torn/cases/00004.json"));
        Files.writeString(root.resolve("torn/cases/00010.json"), "edited");
        assertThat(sweep("torn")).isEqualTo(whole);

        Files.delete(journal);
        assertThatThrownBy(() -> sweep("torn")).hasMessageContaining("journal is missing or damaged");
    }
}
