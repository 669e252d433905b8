package org.stickney.host.launch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds a clone for its launchers, on any system: {@code CloneBuild check|host|cluster ROOT}. They run this file as
 * source before anything is compiled, so it may use the JDK alone.
 *
 * <p>Each build is copied to a folder of its own under {@code target/launcher}, so that no rebuild touches a running
 * process's jars. The file {@code current} there names the last one. A build's file {@code sources} lists what it was
 * built from, and is as old as the build's start.
 */
public final class CloneBuild {
    /** The exit code of a failure that has been explained. The JVM gives 1 when it cannot run this file at all. */
    private static final int FAILED = 3;

    /** The exit code of {@code check} when a build is needed. */
    private static final int STALE = 4;

    private static final String JVM_OPTIONS = "distribution/src/launcher/jvm.options";
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Pattern BUILD_NAME = Pattern.compile("\\d+-\\d+");

    private final Path root;
    private final Path builds;

    private CloneBuild(Path root) {
        this.root = root;
        builds = root.resolve("target").resolve("launcher");
    }

    public static void main(String[] args) throws InterruptedException {
        if (args.length != 2 || !List.of("check", "host", "cluster").contains(args[0])) {
            say("usage: CloneBuild check|host|cluster ROOT");
            System.exit(FAILED);
        }
        CloneBuild clone = new CloneBuild(Path.of(args[1]).toAbsolutePath().normalize());
        try {
            if (args[0].equals("check")) {
                System.exit(clone.fresh().isPresent() ? 0 : STALE);
            }
            clone.update(args[0].equals("cluster"));
        } catch (BuildException e) {
            say(String.valueOf(e.getMessage()));
            System.exit(FAILED);
        } catch (AccessDeniedException e) {
            say("cannot build: " + e.getFile() + " is not writable");
            System.exit(FAILED);
        } catch (IOException | UncheckedIOException e) {
            say("cannot build in " + clone.root + ": " + e);
            System.exit(FAILED);
        }
    }

    /** Launchers that start together wait for one build. The system lifts the lock when a process ends, in any way. */
    private void update(boolean cluster) throws IOException, InterruptedException {
        if (fresh().filter(build -> !cluster || hasCluster(build)).isPresent()) {
            return;
        }
        Files.createDirectories(builds);
        try (FileChannel lock =
                FileChannel.open(builds.resolve("build.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                say("waiting for another launcher's build");
                lock.lock();
            }
            // Maven must not go on once the lock is lifted.
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
            Optional<Path> fresh = fresh();
            Path build = fresh.isPresent() ? fresh.get() : buildHost();
            if (cluster && !hasCluster(build)) {
                buildCluster(build);
            }
        }
    }

    private Optional<Path> current() throws IOException {
        Path pointer = builds.resolve("current");
        return Files.isRegularFile(pointer)
                ? Optional.of(Files.readString(pointer, StandardCharsets.ISO_8859_1)
                                .strip())
                        .filter(BUILD_NAME.asMatchPredicate())
                        .map(builds::resolve)
                        .filter(build -> Files.isRegularFile(build.resolve("sources")))
                : Optional.empty();
    }

    /** The current build, unless a source is newer or gone. A folder is newer once a file has left it. */
    private Optional<Path> fresh() throws IOException {
        Optional<Path> current = current();
        if (current.isEmpty()) {
            return current;
        }
        Path list = current.get().resolve("sources");
        FileTime built = Files.getLastModifiedTime(list);
        for (String source : Files.readAllLines(list)) {
            if (!Files.exists(root.resolve(source))) {
                return Optional.empty();
            }
            try (Stream<Path> newer = Files.find(
                    root.resolve(source),
                    Integer.MAX_VALUE,
                    (file, attributes) -> attributes.lastModifiedTime().compareTo(built) > 0)) {
                if (newer.findAny().isPresent()) {
                    return Optional.empty();
                }
            }
        }
        return current;
    }

    /** Relative to the root, with forward slashes. */
    private List<String> sources() throws IOException {
        List<String> sources =
                new ArrayList<>(List.of("pom.xml", "bnd.bnd", ".mvn", "cnf/build.bnd", "docs/mission.schema.json"));
        sources.add(JVM_OPTIONS);
        for (Path module : list(root, "*")) {
            if (Files.exists(module.resolve("pom.xml"))) {
                for (String part : List.of("pom.xml", "bnd.bnd", "src/main")) {
                    sources.add(module.getFileName() + "/" + part);
                }
            }
        }
        sources.removeIf(source -> !Files.exists(root.resolve(source)));
        return sources;
    }

    private Path buildHost() throws IOException, InterruptedException {
        say("building; this happens on first use and after a source changes");
        Optional<Path> previous = current();
        String name = System.currentTimeMillis() + "-" + ProcessHandle.current().pid();
        Path build = Files.createDirectory(builds.resolve(name));
        try {
            // Written first, so that a change made during the build causes another.
            Files.writeString(build.resolve("sources"), String.join("\n", sources()) + "\n");
            Path runtime = root.resolve("host/target/runtime");
            delete(runtime);
            maven("--projects", "host");
            for (Path jar : list(runtime, "*.jar")) {
                Files.copy(jar, build.resolve(jar.getFileName()));
            }
            Files.copy(root.resolve(JVM_OPTIONS), build.resolve("jvm.options"));
            train(build);
        } catch (IOException e) {
            delete(build);
            throw e;
        }
        Path draft = Files.writeString(builds.resolve("current.part"), name + "\n");
        Files.move(draft, builds.resolve("current"), StandardCopyOption.ATOMIC_MOVE);
        for (Path old : list(builds, "[0-9]*")) {
            if (!old.equals(build) && !previous.equals(Optional.of(old))) {
                delete(old);
            }
        }
        return build;
    }

    /** The class-data archive. Commands work without it, so this may fail. */
    private static void train(Path build) throws IOException, InterruptedException {
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        build.resolve("stickney-host.jar").toString(),
                        "org.stickney.host.launch.ClassArchive",
                        build.toString())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start()
                .waitFor();
    }

    private boolean hasCluster(Path build) {
        String given = System.getenv("SPARK_HOME");
        Path spark = given == null || given.isEmpty() ? root.resolve("cluster/target/spark") : Path.of(given);
        return Files.exists(build.resolve("cluster/stickney-cluster.jar")) && Files.isDirectory(spark.resolve("jars"));
    }

    /** Its jar is kept with the build whose host it holds. */
    private void buildCluster(Path build) throws IOException, InterruptedException {
        say("building the cluster module; the first time, this fetches Apache Spark");
        delete(root.resolve("cluster/target/classes"));
        maven("-Pcluster", "--projects", "cluster");
        Path folder = Files.createDirectories(build.resolve("cluster"));
        Path draft = Files.copy(
                root.resolve("cluster/target/stickney-cluster.jar"),
                folder.resolve("jar.part"),
                StandardCopyOption.REPLACE_EXISTING);
        Files.move(draft, folder.resolve("stickney-cluster.jar"), StandardCopyOption.ATOMIC_MOVE);
    }

    private void maven(String... selection) throws IOException, InterruptedException {
        List<String> wrapper = WINDOWS ? List.of("cmd.exe", "/d", "/c", ".\\mvnw.cmd") : List.of("sh", "./mvnw");
        List<String> installed = WINDOWS ? List.of("cmd.exe", "/d", "/c", "mvn") : List.of("mvn");
        List<String> command = new ArrayList<>();
        if (answers(wrapper)) {
            command.addAll(wrapper);
        } else if (answers(installed)) {
            command.addAll(installed);
        } else {
            throw new BuildException("the Maven wrapper cannot fetch Maven, and no mvn is installed");
        }
        command.addAll(List.of("--batch-mode", "--quiet", "-Dmaven.test.skip"));
        command.addAll(List.of(selection));
        command.addAll(List.of("--also-make", "package"));
        if (inRoot(command).inheritIO().start().waitFor() != 0) {
            throw new BuildException("the build failed");
        }
    }

    private boolean answers(List<String> maven) throws InterruptedException {
        ProcessBuilder version = inRoot(
                        Stream.concat(maven.stream(), Stream.of("--version")).toList())
                .redirectInput(Redirect.INHERIT)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        try {
            return version.start().waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** Maven gets the JDK that runs this. Left to itself, on macOS it may take another, and on Windows find none. */
    private ProcessBuilder inRoot(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    private static List<Path> list(Path folder, String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            entries.forEach(found::add);
        }
        found.sort(null);
        return found;
    }

    /** As far as it can: Windows keeps a file that a process has open, and a later build tries again. */
    private static void delete(Path path) throws IOException {
        if (Files.isDirectory(path) && !Files.isSymbolicLink(path)) {
            for (Path entry : list(path, "*")) {
                delete(entry);
            }
        }
        // A class archive is read-only, which on Windows forbids deleting it.
        if (WINDOWS) {
            path.toFile().setWritable(true);
        }
        path.toFile().delete();
    }

    private static void say(String words) {
        System.err.println("stickney: " + words);
    }

    /** A failure whose message says it all. */
    private static final class BuildException extends IOException {
        private static final long serialVersionUID = 1;

        BuildException(String message) {
            super(message);
        }
    }
}
