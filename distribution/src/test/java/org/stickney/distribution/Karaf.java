package org.stickney.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Karaf that listens on no port and fetches nothing: no ssh, no JMX, no shutdown port, no remote repository. */
final class Karaf {
    private Karaf() {}

    /**
     * Boots the feature {@code stickney-console} and an application, and runs until the application stops the framework.
     *
     * @param repository the only source of bundles besides Karaf's own, in Maven's layout
     */
    static void run(Path home, Path features, Path repository, Path application, List<String> properties)
            throws IOException, InterruptedException {
        Path ownFeatures = Files.writeString(
                home.resolve("application.xml"), """
                <features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="application">
                  <repository>%s</repository>
                  <feature name="application">
                    <feature>shell</feature>
                    <feature>stickney-console</feature>
                    <bundle>%s</bundle>
                  </feature>
                </features>
                """.formatted(features.toUri(), application.toUri()));
        Files.writeString(
                home.resolve("etc/org.apache.karaf.features.cfg"), """
                featuresRepositories = mvn:org.apache.karaf.features/framework/%1$s/xml/features, \\
                    mvn:org.apache.karaf.features/standard/%1$s/xml/features, %2$s
                featuresBoot = framework, application
                featuresBootAsynchronous = false
                """.formatted(version(home), ownFeatures.toUri()));
        // Karaf would fetch the JMX and console extras of its feature "scr", even though it installs none.
        Files.writeString(home.resolve("etc/org.apache.karaf.features.xml"), """
                <featuresProcessing xmlns="http://karaf.apache.org/xmlns/features-processing/v1.0.0">
                  <blacklistedBundles>
                    <bundle>mvn:org.apache.karaf.scr/*</bundle>
                    <bundle>mvn:org.apache.felix/org.apache.felix.inventory</bundle>
                    <bundle>mvn:org.apache.felix/org.apache.felix.webconsole.plugins.ds</bundle>
                  </blacklistedBundles>
                </featuresProcessing>
                """);
        Files.writeString(home.resolve("etc/settings.xml"), "<settings><offline>true</offline></settings>");
        Files.writeString(home.resolve("etc/org.ops4j.pax.url.mvn.cfg"), """
                org.ops4j.pax.url.mvn.settings = ${karaf.etc}/settings.xml
                org.ops4j.pax.url.mvn.localRepository = ${karaf.data}/repository
                org.ops4j.pax.url.mvn.defaultRepositories = ${karaf.home.uri}system@id=system, %1$s@id=stickney
                org.ops4j.pax.url.mvn.repositories = %1$s@id=stickney
                org.ops4j.pax.url.mvn.useFallbackRepositories = false
                org.ops4j.pax.url.mvn.offline = true
                """.formatted(repository.toUri()));
        Files.writeString(
                home.resolve("etc/custom.properties"), "\nkaraf.shutdown.port = -1\n", StandardOpenOption.APPEND);
        try {
            Processes.run(home, command(home, properties));
        } catch (AssertionError e) {
            Path log = home.resolve("data/log/karaf.log");
            throw Files.exists(log) ? new AssertionError(Files.readString(log), e) : e;
        }
    }

    /** What bin/karaf runs, less its JMX agent. */
    private static List<String> command(Path home, List<String> properties) throws IOException {
        String specs = "lib/endorsed/org.apache.karaf.specs.%s-" + version(home) + ".jar";
        List<String> command = new ArrayList<>(List.of(
                Processes.JAVA,
                "-XX:+UseSerialGC",
                "--add-reads=java.xml=java.logging",
                "--add-exports=java.base/org.apache.karaf.specs.locator=java.xml,ALL-UNNAMED",
                "--patch-module=java.base=" + specs.replace("%s", "locator"),
                "--patch-module=java.xml=" + specs.replace("%s", "java.xml"),
                "--add-opens=java.base/java.net=ALL-UNNAMED",
                "--add-opens=java.base/java.security=ALL-UNNAMED",
                "-Dkaraf.home=" + home,
                "-Dkaraf.base=" + home,
                "-Dkaraf.etc=" + home.resolve("etc"),
                "-Dkaraf.data=" + home.resolve("data"),
                "-Dkaraf.log=" + home.resolve("data/log"),
                "-Dkaraf.instances=" + home.resolve("instances"),
                "-Dkaraf.startLocalConsole=false",
                "-Dkaraf.startRemoteShell=false",
                "-classpath",
                "lib/boot/*" + File.pathSeparator + "lib/jdk9plus/*"));
        command.addAll(properties);
        command.add("org.apache.karaf.main.Main");
        return command;
    }

    private static String version(Path home) throws IOException {
        try (Stream<Path> versions = Files.list(home.resolve("system/org/apache/karaf/features/framework"))) {
            return versions.filter(Files::isDirectory)
                    .findFirst()
                    .orElseThrow()
                    .getFileName()
                    .toString();
        }
    }
}
