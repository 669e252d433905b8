package org.stickney.host.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class HelpTest {
    private static String help(String... args) {
        Plugins none = (Plugins) Proxy.newProxyInstance(
                Plugins.class.getClassLoader(), new Class<?>[] {Plugins.class}, (proxy, method, given) -> List.of());
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(text, true, StandardCharsets.UTF_8);
        assertThat(new Commands(none, () -> null, out, out).run(args)).isZero();
        return text.toString(StandardCharsets.UTF_8);
    }

    @Test
    void everyCommandShowsAnExampleWithOptionsThatItHas() {
        String overview = help("--help");
        List<String> commands = found("(?m)^  ([a-z]+)  ", overview.substring(0, overview.indexOf("Exit codes")));
        assertThat(commands).contains("init", "solve", "report", "completion");
        for (String command : commands) {
            String help = help(command, "--help");
            assertThat(help).containsPattern("\nExamples?:\n  stickney " + command);
            int examples = help.indexOf("\nExample");
            assertThat(found("(--[a-z-]+)", help.substring(0, examples)))
                    .containsAll(found("(--[a-z-]+)", help.substring(examples)));
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
