package org.stickney.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
    private static final String TABLE = Markdown.header("Family", "Time") + Markdown.row("orbits", "1 s");
    private static final Page PAGE = new Page("Before.\n<!-- table: a -->\nold\n<!-- end: a -->\nAfter.\n");

    @ParameterizedTest
    @ValueSource(strings = {"process", "revolutions", "orekit", "threads", "convergence", "monotonicity"})
    void thePerformancePageHoldsOneWellFormedTableForEachBenchmark(String name) throws IOException {
        Page page = new Page(
                Files.readString(Path.of("..", "docs", "performance.md")).replace("\r\n", "\n"));
        assertThat(page.faults()).isEmpty();
        assertThat(page.with(name, page.table(name))).isEqualTo(page);
    }

    @Test
    void onlyWhatIsBetweenTheMarkersChanges() {
        assertThat(PAGE.with("a", TABLE).text())
                .isEqualTo("Before.\n<!-- table: a -->\n\n" + TABLE + "\n<!-- end: a -->\nAfter.\n");
    }

    @Test
    void twoRunsSplicedTogetherAreFound() {
        assertThat(new Page(TABLE + "| moon | 2 s | 13 s |\n| orbits | 3 s |\n").faults())
                .containsExactly(
                        "line 4: the row does not have the header's 2 cells", "line 5: a second row is named 'orbits'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no table", "| A |\n| 1 |\n", "| A |\n|---|\n| 1\n", "| A |\n|---|\n\n| A |\n|---|\n"})
    void aMalformedTableIsNotWritten(String table) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PAGE.with("a", table))
                .withMessageContaining("malformed");
    }

    @Test
    void aTableNeedsExactlyOnePlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PAGE.with("b", TABLE))
                .withMessageContaining("table: b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Page(PAGE.text().repeat(2)).with("a", TABLE))
                .withMessageContaining("once");
    }
}
