package org.stickney.host.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.felix.service.command.CommandSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsPathsTest {
    /** The lines are parsed by Gogo itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            examples\\hohmann.yaml      | examples\\hohmann.yaml
            ..\\new\\table.yaml         | ..\\new\\table.yaml
            "C:\\My Files\\u1.yaml"     | C:\\My Files\\u1.yaml
            'C:\\My Files\\u1.yaml'     | C:\\My Files\\u1.yaml
            \\\\server\\share\\a.yaml   | \\\\server\\share\\a.yaml
            out\\                       | out\\
            two\\ words                 | two words
            doubled\\\\already          | doubled\\already
            """)
    void theShellKeepsTheBackslashesOfAPath(String typed, String meant) throws Exception {
        ThreadIOImpl streams = new ThreadIOImpl();
        streams.start();
        try (CommandSession session = new CommandProcessorImpl(streams)
                .createSession(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream())) {
            session.put("first", (org.apache.felix.service.command.Function) (unused, words) -> words.get(0));
            assertThat(session.execute(WindowsPaths.escaped("first " + typed))).hasToString(meant);
        } finally {
            streams.stop();
        }
    }

    @Test
    void aFileIsFoundByItsWindowsPath(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("m.yaml"));
        assertThat(WindowsPaths.path(folder + "\\m.yaml")).isEqualTo(file);
        assertThat(WindowsPaths.path("no\\such.yaml")).hasToString("no\\such.yaml");
    }
}
