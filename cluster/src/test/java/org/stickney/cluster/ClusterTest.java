package org.stickney.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same study on threads and on Spark. It needs a plug-in, and a kernel too where the shared ones are there. */
class ClusterTest {
    private static final String JAR =
            Machines.ROOT.resolve("cluster/target/stickney-cluster.jar").toString();
    private static final Path KERNEL =
            Path.of(System.getProperty("stickney.shared"), "ephemeris", "spk", "de405_2010-2040.bsp");
    private static final int CASES = 12;

    @TempDir
    static Path folder;

    private static Machines machines;

    private static Process sweep(String name, List<String> program, String... more) throws IOException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of("sweep", "study.yaml", "--plugins", "plug ins", "--out", name));
        if (Files.exists(KERNEL)) {
            command.addAll(List.of("--kernel", KERNEL.toString()));
        }
        command.addAll(List.of(more));
        return machines.start(name, Map.of(), command);
    }

    @BeforeAll
    static void sweepOnThreads() throws Exception {
        machines = new Machines(folder);
        Files.writeString(folder.resolve("mission.yaml"), """
                format: 1
                objective: max-mass
                gravity: [sun]
                mass: 1000 kg
                engines:
                  main: {model: stalling}
                timeline:
                  - depart: {body: earth, date: 2026-10-30}
                  - impulse: {engine: main}
                  - coast: {duration: 300 d}
                  - impulse: {engine: main}
                  - reach: {body: mars}
                """);
        Files.writeString(folder.resolve("study.yaml"), """
                format: 1
                mission: mission.yaml
                chain: 3
                vary:
                  timeline.2.duration: {from: 290 d, to: 345 d, count: 12}
                """);
        packEngine(Files.createDirectories(folder.resolve("plug ins")).resolve("engine #1.jar"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String host =
                Machines.ROOT.resolve("host/target/runtime/stickney-host.jar").toString();
        assertThat(machines.finish("local", sweep("local", List.of(java, "-jar", host)), 0))
                .contains("12 of 12 cases certified");
    }

    private static void packEngine(Path file) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "com.example.stalling",
                        "Service-Component", "component.xml",
                        "Import-Package", "org.stickney.api,org.stickney.api.mission,org.stickney.api.thruster")
                .forEach(manifest.getMainAttributes()::putValue);
        String entry = StallingEngine.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                InputStream code = StallingEngine.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write("""
                    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="stalling">
                      <property name="stickney.id" value="stalling"/>
                      <service><provide interface="org.stickney.api.thruster.ThrusterModel"/></service>
                      <implementation class="org.stickney.cluster.StallingEngine"/>
                    </scr:component>
                    """.getBytes(StandardCharsets.UTF_8));
        }
    }

    @AfterAll
    static void stop() {
        machines.close();
    }

    private static void assertSameAsLocal(String name) {
        Stream.concat(
                        Stream.of("results.csv", "report.html"),
                        IntStream.range(0, CASES).mapToObj(i -> String.format(Locale.ROOT, "cases/%05d.json", i)))
                .forEach(file -> assertThat(folder.resolve(name).resolve(file))
                        .hasSameBinaryContentAs(folder.resolve("local").resolve(file)));
    }

    private static Process worker(String name, String url, Map<String, String> environment) throws IOException {
        String options = "worker --host 127.0.0.1 --webui-port 0 --cores 1 --memory 1g --work-dir " + name + " " + url;
        return machines.start(name, environment, spark(options));
    }

    private static List<String> spark(String arguments) {
        return Stream.concat(Stream.of(Machines.SPARK), Stream.of(arguments.split(" ", -1)))
                .toList();
    }

    @Test
    void twoWorkersGiveTheLocalResultsThoughOneIsKilledInTheMiddleOfAChain() throws Exception {
        Process master = machines.start("master", Map.of(), spark("master --host 127.0.0.1 --port 0 --webui-port 0"));
        machines.await("master", master, () -> machines.log("master").contains("elected leader"));
        String url = Pattern.compile("spark://127.0.0.1:\\d+")
                .matcher(machines.log("master"))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        Path stalled = folder.resolve("stalled");
        Process doomed = worker("doomed", url, Map.of(StallingEngine.SIGNAL, stalled.toString()));
        worker("survivor", url, Map.of());

        Process driver = sweep("spark", List.of(Machines.SPARK, "driver", JAR), "--master", url);
        machines.await("spark", driver, () -> Files.exists(stalled));
        Machines.kill(doomed);
        assertThat(machines.finish("spark", driver, 0)).contains("is lost, and its chains wait for another");
        assertSameAsLocal("spark");

        Machines.kill(master);
        assertThat(machines.finish("late", sweep("late", List.of(Machines.SPARK, "driver", JAR), "--master", url), 2))
                .contains("no Spark master answers at " + url);
    }

    @Test
    void sparkSubmitGoesOnWithASweepThatThreadsBegan() throws Exception {
        Files.createDirectories(folder.resolve("submitted/cases"));
        for (String file : List.of("sweep.journal", "cases/00000.json", "cases/00001.json", "cases/00004.json")) {
            Files.copy(
                    folder.resolve("local").resolve(file),
                    folder.resolve("submitted").resolve(file));
        }
        Process submit = sweep("submitted", List.of(Machines.SPARK, "submit", "--master", "local[2]", JAR));
        assertThat(machines.finish("submitted", submit, 0)).contains("9 are left to solve", "Starting on Spark");
        assertSameAsLocal("submitted");
    }
}
