package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.tests.plugin.PeriodCommand;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BundleCommandTest {
    private static final String JAR = "stickney-quasi-satellite-plugin.jar";
    private static final String QSO =
            "qso deimos --altitude 50km --longitude 90W --at 2027-09-15 --revolutions 20 --duration 5d";

    @TempDir
    Path folder;

    @Test
    void hostRunsWithoutTheBundleAndItsCommandComesAndGoes() throws Exception {
        Path runtime = Files.createDirectory(folder.resolve("runtime"));
        try (Stream<Path> jars = Files.list(Host.RUNTIME)) {
            for (Path jar : jars.filter(jar -> !jar.endsWith(JAR)).toList()) {
                Files.copy(jar, runtime.resolve(jar.getFileName()));
            }
        }
        Path jar = Files.createDirectory(folder.resolve("plugins")).resolve(JAR);
        try (Running shell = new Running(runtime, folder, "shell", "--plugins", "plugins")) {
            shell.type("help");
            shell.type("state mars --at 2027-09-15");
            assertThat(shell.readUntil("velocity km/s")).doesNotContain("qso");
            shell.type(QSO);
            shell.readUntil("not found: qso");

            Files.copy(Host.RUNTIME.resolve(JAR), jar);
            shell.type("help");
            shell.readUntil("Design a quasi-synchronous orbit");
            shell.type(QSO + " --out 007");
            assertThat(shell.readUntil("velocity-km-s")).contains("Over 270.000 deg E of deimos, 57.800 km");
            shell.type(QSO.replace("50km", "1m"));
            shell.readUntil("must be between");

            Files.delete(jar);
            shell.type(QSO);
            shell.readUntil("not found: qso");
            shell.finish().exits(2);
        }
        assertThat(folder.resolve("007/orbit.oem")).isNotEmptyFile();
    }

    @Test
    void commandOfAFolderIsListedAndGetsTheHostsOptionsAndExitCodes() throws Exception {
        pack();
        assertThat(run(folder, "--help", "--plugins", ".").exits(0).out())
                .containsPattern("period +Print the period")
                .containsPattern("qso +Design");
        JsonNode earth = run(folder, "period", "earth", "--plugins=.", "--json", "--ephemeris", "circular")
                .exits(0)
                .json();
        assertThat(earth.get("periodSeconds").asDouble() / 60).isCloseTo(84.49, within(0.01));
        // A point with no size and no mass gives 0 / 0.
        Host.Run undefined = run(folder, "period", "solar-system-barycentre", "--plugins", ".", "--json")
                .exits(1);
        assertThat(undefined.out()).isEmpty();
        assertThat(undefined.err()).contains("not finite");
    }

    @Test
    void hostsOwnCommandLoadsNoClassOfTheBundle() throws Exception {
        ProcessBuilder state = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.txt",
                "-jar",
                Host.RUNTIME.resolve("stickney-host.jar").toString(),
                "state",
                "mars",
                "--at",
                "2027-09-15");
        Host.execute(state, folder).exits(0);
        assertThat(Files.readAllLines(folder.resolve("classes.txt")))
                .anyMatch(line -> line.contains(" org.stickney.ephemeris."))
                .noneMatch(line -> line.contains(" org.stickney.quasisatellite."));
    }

    private void pack() throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "com.example.period");
        headers.putValue("Bundle-Activator", PeriodCommand.class.getName());
        headers.putValue(
                "Import-Package",
                "org.osgi.framework,org.stickney.api,org.stickney.api.command,org.stickney.api.ephemeris");
        String entry = PeriodCommand.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("period.jar")), manifest);
                InputStream code = PeriodCommand.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
    }
}
