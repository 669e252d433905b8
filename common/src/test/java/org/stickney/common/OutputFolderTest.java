package org.stickney.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.api.InputException;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void readerOfTheOldFileNeverSeesTheNewContent() throws IOException {
        OutputFolder output = OutputFolder.open(folder.resolve("a/b"));
        output.write("result", new byte[] {1, 2});
        try (InputStream reader = Files.newInputStream(output.file("result"))) {
            output.write("result", new byte[] {3});
            assertThat(reader.readAllBytes()).containsExactly(1, 2);
        }
        assertThat(output.file("result")).hasBinaryContent(new byte[] {3});
        assertThat(folder.resolve("a/b").toFile().list()).containsExactly("result");
    }

    @Test
    void failedWriteLeavesNoDraft() throws IOException {
        OutputFolder output = OutputFolder.open(folder);
        Files.createDirectories(folder.resolve("result/inside"));
        assertThatThrownBy(() -> output.write("result", new byte[1]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("result");
        assertThat(folder.toFile().list()).containsExactly("result");
    }

    @Test
    void folderInTheSolutionsPlaceIsFoundOnOpening() throws IOException {
        Files.createDirectory(folder.resolve("solution.json"));
        assertThatThrownBy(() -> OutputFolder.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a folder");
    }
}
