package org.stickney.benchmarks.convergence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import picocli.CommandLine;

/** Runs a benchmark's command in this process. */
final class Run {
    private Run() {}

    static String printed(CommandLine command, int exitCode, String... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        int code = command.setOut(writer).setErr(writer).execute(arguments);
        assertThat(code).as(printed::toString).isEqualTo(exitCode);
        return printed.toString();
    }
}
