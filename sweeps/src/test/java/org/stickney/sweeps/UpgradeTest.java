package org.stickney.sweeps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.mission.Mission;
import org.stickney.api.study.Study;

/**
 * An earlier version left six cases: three solved, one improved in a round that did not end, one failed and one
 * pending. A case's mission is told by its mass.
 */
class UpgradeTest {
    private static final int CASES = 6;
    private static final Study STUDY = new Study(
            "masses",
            Path.of("../examples/earth-mars-low-thrust.yaml"),
            List.of(),
            List.of(GridTest.axis("mass", CASES)),
            4);
    private static final Documents DOCUMENTS =
            new Documents(ClassPath.named(SolutionReader.class, "json"), ClassPath.named(SolutionWriter.class, "json"));
    private static final Identity FIRST = identity("1.0.0");
    private static final Identity SECOND = identity("2.0.0");
    private static final String OLD = FIRST.version();

    @TempDir
    Path folder;

    private IntFunction<Double> masses = index -> 1000.0 + index;

    /** Each release writes the missions in its own way. */
    private static Identity identity(String release) {
        return new Identity(
                Map.of(Identity.RELEASE, release, Identity.MISSIONS, release, Identity.BUNDLE + "solver", release));
    }

    private Mission mission(int index) {
        return ClassPath.named(MissionReader.class, "yaml")
                .read(STUDY.mission(), List.of("mass=" + masses.apply(index) + " kg"))
                .mission();
    }

    private Outcome solved(int index, int round) {
        Row row = new Row("optimal", Row.COLD, round, round, 1, 1, "", 0, 0, "");
        byte[] document = DOCUMENTS.write(mission(index));
        byte[] marked = Arrays.copyOf(document, document.length + round);
        Arrays.fill(marked, document.length, marked.length, (byte) '\n');
        return new Outcome(index, round, row, marked, 0);
    }

    @BeforeEach
    void sweepWithTheFirstRelease() throws IOException {
        try (Journal journal = new Journal(folder)) {
            journal.open(FIRST, false);
            Ledger ledger = new Ledger(journal, folder, CASES);
            for (int index = 0; index < 4; index++) {
                ledger.record(solved(index, 0));
            }
            ledger.record(new Outcome(4, 0, Row.failure(Row.FAILED, "lost"), new byte[] {4}, 0));
            ledger.record(solved(3, 1));
        }
    }

    /** Opens the folder as the command does, solves the given cases, and returns the version of each case. */
    private List<String> open(Identity present, IntPredicate verifies, int... solve) throws Exception {
        int[] next = {0};
        try (Journal journal = new Journal(folder);
                Missions missions = new Missions(STUDY, overrides -> mission(next[0]++), DOCUMENTS, folder)) {
            journal.open(present, false);
            Upgrade upgrade = new Upgrade(
                    missions,
                    DOCUMENTS,
                    solution -> verifies.test((int) solution.mission().mass().orElseThrow() - 1000)
                            ? Optional.empty()
                            : Optional.of("it fails"),
                    new Progress(line -> {}, () -> 0),
                    2);
            upgrade.bringUp(journal, folder, present);
            Ledger ledger = new Ledger(journal, folder, CASES);
            assertThat(ledger.lost()).isZero();
            for (int index : solve) {
                ledger.record(solved(index, 0));
            }
            Results results = new Results(STUDY, ledger);
            assertThat(results.improved()).as("the second pass's case").isEqualTo(1);
            return IntStream.range(0, CASES).mapToObj(results::solvedBy).toList();
        }
    }

    @Test
    void keepsWhatVerifiesAndSetsTheRestAside() throws Exception {
        assertThat(open(SECOND, index -> index != 1)).containsExactly(OLD, "", OLD, OLD, "", "");
        assertThat(folder.resolve("cases/00003.json"))
                .hasBinaryContent(solved(3, 1).document());
        assertThat(folder.resolve("cases").toFile().list()).hasSize(3);
        assertThat(folder.resolve("superseded/" + OLD + "/00001.json"))
                .hasBinaryContent(solved(1, 0).document());
        assertThat(folder.resolve("superseded/" + OLD + "/00004.json")).hasBinaryContent(new byte[] {4});
    }

    @Test
    void aCaseKeepsItsVersionThroughLaterUpgradesAndIsVerifiedOncePerVersion() throws Exception {
        open(SECOND, index -> true, 4);
        assertThat(open(SECOND, index -> false)).containsExactly(OLD, OLD, OLD, OLD, SECOND.version(), "");
        Identity third = identity("3.0.0");
        assertThat(open(third, index -> index > 0, 5))
                .containsExactly("", OLD, OLD, OLD, SECOND.version(), third.version());
    }

    @Test
    void aCrashAnywhereInTheUpgradeLosesNothing() throws Exception {
        Path journal = folder.resolve(Journal.NAME);
        long before = Files.size(journal);
        List<String> whole = open(SECOND, index -> true);
        assertThat(whole).containsExactly(OLD, OLD, OLD, OLD, "", "");
        byte[] after = Files.readAllBytes(journal);
        for (int length = (int) before; length < after.length; length += 41) {
            Files.write(journal, Arrays.copyOf(after, length));
            assertThat(open(SECOND, index -> true)).isEqualTo(whole);
            assertThat(journal).hasBinaryContent(after);
        }
    }

    @Test
    void aMissionMayDifferByRoundingAndNoMore() throws Exception {
        masses = index -> index == 2 ? 1002.000001 : Math.nextUp(1000.0 + index);
        assertThat(open(SECOND, index -> true)).containsExactly(OLD, OLD, "", OLD, "", "");
    }

    @Test
    void anotherStudyIsRefusedAndLeftAsItIs() throws Exception {
        byte[] journal = Files.readAllBytes(folder.resolve(Journal.NAME));
        masses = index -> 2000.0 + index;
        assertThatThrownBy(() -> open(SECOND, index -> true)).hasMessageContaining(Identity.MISSIONS);
        assertThat(folder.resolve(Journal.NAME)).hasBinaryContent(journal);
        assertThat(folder.resolve("cases").toFile().list()).hasSize(6);
    }
}
