package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TutorialTest {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+\\.\\d+");

    private static List<Manual.Typed> commands() throws Exception {
        return Manual.followed().commands();
    }

    @Test
    void everyCommandSucceedsUnlessTheManualAsksForItsExitCode() throws Exception {
        List<Manual.Typed> commands = commands();
        assertThat(commands).hasSizeGreaterThan(12);
        for (int i = 0; i < commands.size(); i++) {
            if (i + 1 == commands.size() || !commands.get(i + 1).command().equals("echo $?")) {
                commands.get(i).run().exits(0);
            }
        }
    }

    @Test
    void everyLineShownIsPrintedInThatOrder() throws Exception {
        for (Manual.Typed typed : commands()) {
            Iterator<String> printed =
                    (typed.run().out() + typed.run().err()).lines().iterator();
            for (String shown : typed.shown()) {
                boolean found = shown.isBlank() || shown.equals("...");
                while (!found && printed.hasNext()) {
                    found = matches(shown, printed.next());
                }
                assertThat(found).as("'%s' is printed by %s", shown, typed).isTrue();
            }
        }
    }

    @Test
    void linksLeadToHeadingsThatExist() throws IOException {
        for (String name : List.of("tutorial.md", "troubleshooting.md", "report.md")) {
            Path page = Host.ROOT.resolve("docs").resolve(name);
            Matcher link = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(TutorialTest::anchor))
                            .as("the headings of %s, which %s links to", target, name)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w -]", "")
                .strip()
                .replace(' ', '-');
    }

    /** Word for word up to any "...". A decimal may differ in its last digit, or by one part in 100,000. */
    private static boolean matches(String shown, String printed) {
        List<String> expected = List.of(shown.strip().split("\\s+", -1));
        List<String> actual = List.of(printed.strip().split("\\s+", -1));
        int count = expected.contains("...") ? expected.indexOf("...") : expected.size();
        return (count < expected.size() ? actual.size() >= count : actual.size() == count)
                && IntStream.range(0, count).allMatch(i -> same(expected.get(i), actual.get(i)));
    }

    private static boolean same(String expected, String actual) {
        if (!DECIMAL.matcher(expected).matches() || !DECIMAL.matcher(actual).matches()) {
            return expected.equals(actual);
        }
        BigDecimal value = new BigDecimal(expected);
        BigDecimal allowed = value.ulp().max(value.abs().movePointLeft(5));
        return value.subtract(new BigDecimal(actual)).abs().compareTo(allowed) <= 0;
    }
}
