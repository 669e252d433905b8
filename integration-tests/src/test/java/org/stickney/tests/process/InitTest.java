package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;

/** The many commands go through one shell, which spares a process for each. */
class InitTest {
    @TempDir
    Path folder;

    private Host.Run shell(List<String> lines) throws Exception {
        Path input = Files.write(folder.resolve("input.txt"), lines);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = Host.RUNTIME.resolve("stickney-host.jar").toString();
        return Host.execute(
                new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar, "shell")
                        .redirectInput(input.toFile()),
                folder);
    }

    @Test
    void everyExampleIsListedAndItsCopyCanBeReadByItself() throws Exception {
        Path examples = Host.ROOT.resolve("examples");
        List<String> names;
        try (Stream<Path> files = Files.walk(examples, 2)) {
            names = files.filter(file -> file.toString().endsWith(".yaml"))
                    .filter(file -> !Files.exists(file.resolveSibling("pom.xml")))
                    .map(file -> file.getFileName().toString().replace(".yaml", ""))
                    .toList();
        }
        List<String> lines = new ArrayList<>(List.of("init"));
        names.forEach(name -> lines.add("init " + name + " " + name + "/mine.yaml"));

        String out = shell(lines).exits(0).out();

        assertThat(names).doesNotHaveDuplicates().contains("earth-mars-table-thruster", "mass-against-thrust");
        for (String name : names) {
            assertThat(out).containsPattern("(?m)^" + Pattern.quote(name) + " +\\S");
            Path copy = folder.resolve(name).resolve("mine.yaml");
            Matcher studied = Pattern.compile("(?m)^mission: (\\S+)").matcher(Files.readString(copy));
            Path mission = studied.find() ? copy.resolveSibling(studied.group(1)) : copy;
            assertThat(mission)
                    .hasParentRaw(copy.getParent())
                    .content()
                    .startsWith("# yaml-language-server: $schema=mission.schema.json\n");
            assertThat(copy.resolveSibling("mission.schema.json"))
                    .hasSameBinaryContentAs(Host.ROOT.resolve("docs/mission.schema.json"));
            assertThat(ClassPath.preferred(MissionReader.class)
                            .read(mission, List.of())
                            .mission()
                            .timeline())
                    .isNotEmpty();
        }
    }

    @Test
    void nothingIsOverwrittenAndARefusalWritesNothing() throws Exception {
        Files.writeString(folder.resolve("hohmann.yaml"), "mine");
        Files.writeString(folder.resolve("hall-throttle.csv"), "mine too");

        Host.Run run = shell(List.of(
                        "init hohmann",
                        "init earth-mars-table-thruster",
                        "init hohman",
                        "init hohmann mission.json",
                        "init examples/Earth-Mars-Table-Thruster.yaml two/a.yaml",
                        "init earth-mars-table-thruster two/b.yaml"))
                .exits(2);

        assertThat(run.err())
                .contains(
                        "hohmann.yaml exists",
                        "hall-throttle.csv is different",
                        "did you mean 'hohmann'?",
                        "end in .yaml");
        assertThat(folder.resolve("hohmann.yaml")).hasContent("mine");
        assertThat(folder.resolve("hall-throttle.csv")).hasContent("mine too");
        assertThat(folder.toFile().list()).doesNotContain("earth-mars-table-thruster.yaml", "mission.json");
        assertThat(folder.resolve("two").toFile().list()).contains("a.yaml", "b.yaml", "hall-throttle.csv");
    }

    @Test
    void bashCompletesCommandsOptionsAndExamples() throws Exception {
        Files.writeString(
                folder.resolve("completion"),
                Host.run(folder, "completion").exits(0).out());
        assertThat(completed("q")).containsExactly("qso");
        assertThat(completed("s")).contains("solve", "scan", "sweep");
        assertThat(completed("solve --gu")).containsExactly("--guess");
        assertThat(completed("solve --ef")).containsExactly("--effort");
        assertThat(completed("solve --effort 8")).containsExactly("8");
        assertThat(completed("init hohm")).containsExactly("hohmann", "hohmann-plane-change");
    }

    private List<String> completed(String typed) throws Exception {
        String script = "source ./completion; COMP_LINE='stickney " + typed + "'; COMP_WORDS=($COMP_LINE);"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_stickney; printf '%s\\n' \"${COMPREPLY[@]}\"";
        return Host.execute(new ProcessBuilder("bash", "-c", script), folder)
                .out()
                .lines()
                .toList();
    }
}
