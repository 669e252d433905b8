package org.stickney.host.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleException;

/**
 * The class-data archive that the launchers give to the JVM: {@code ClassArchive FOLDER} makes it there. It fits only
 * the JVM and the jars that it was made from, so it cannot be shipped. Everything works without it, more slowly.
 *
 * @param home holds the jars
 */
public record ClassArchive(Path home, Path folder) {
    /** Names the archive's folder. The launchers set it. */
    private static final String PROPERTY = "stickney.classes";

    private static final String ARCHIVE = "classes.jsa";
    private static final String LIST = "classes.list";

    /** Says what the last attempt was made from, so that one which fails is not repeated. */
    private static final String STAMP = "classes.stamp";

    private static final String REHEARSE = "--rehearse";

    /** Between them they use the code of impulsive and of low-thrust missions. */
    private static final List<String> EXAMPLES = List.of("hohmann-plane-change", "earth-mars-low-thrust");

    public static void main(String[] args) throws IOException, InterruptedException, BundleException {
        if (args[0].equals(REHEARSE)) {
            rehearse();
        } else {
            new ClassArchive(Main.home(), Path.of(args[0]).toAbsolutePath()).make();
        }
    }

    /** The one that the launcher has named. */
    static Optional<ClassArchive> named(Path home) {
        String folder = System.getProperty(PROPERTY, "");
        return folder.isEmpty()
                ? Optional.empty()
                : Optional.of(new ClassArchive(home, Path.of(folder).toAbsolutePath()));
    }

    /** Loads the archive's classes on a spare core, in the order of first use. None is initialised. */
    void preload() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread loader = new Thread(this::loadAll, "stickney-preloader");
            loader.setDaemon(true);
            loader.start();
        }
    }

    private void loadAll() {
        try {
            for (String line : Files.readAllLines(folder.resolve(LIST))) {
                Class.forName(line, false, ClassLoader.getSystemClassLoader());
            }
        } catch (IOException | ClassNotFoundException | LinkageError stale) {
            // Only time is lost: whoever needs a class loads it.
        }
    }

    /** If the archive is missing or stale, leaves a process behind that makes it for the next command. */
    void refresh() {
        try {
            if (!isCurrent() && Files.isWritable(Files.createDirectories(folder))) {
                java(folder, "-XX:TieredStopAtLevel=1", ClassArchive.class.getName(), folder.toString());
            }
        } catch (IOException unwritable) {
            // The command's own result must not suffer.
        }
    }

    private boolean isCurrent() throws IOException {
        Path stamp = folder.resolve(STAMP);
        return Files.exists(stamp) && Files.readString(stamp).equals(stamp());
    }

    /** What the JVM checks before it maps an archive. */
    private String stamp() throws IOException {
        StringBuilder stamp = new StringBuilder(System.getProperty("java.home"))
                .append(' ')
                .append(System.getProperty("java.vm.version"))
                .append('\n');
        for (Path jar : FelixHost.jars(home)) {
            stamp.append(jar).append(' ').append(jar.toFile().length()).append(' ');
            stamp.append(jar.toFile().lastModified()).append('\n');
        }
        return stamp.toString();
    }

    /** Leaves the work to another process that has begun it. */
    private void make() throws IOException, InterruptedException {
        Path lockFile = Files.createDirectories(folder).resolve("classes.lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null || isCurrent()) {
                return;
            }
            String stamp = stamp();
            Path work = folder.resolve("classes.work");
            Folders.delete(work);
            try {
                dump(Files.createDirectory(work));
            } finally {
                Folders.delete(work);
            }
            Files.writeString(folder.resolve(STAMP), stamp);
        }
    }

    private void dump(Path work) throws IOException, InterruptedException {
        // An archive that the JVM refuses would turn off the JDK's own as well.
        Folders.delete(folder.resolve(ARCHIVE));
        Folders.delete(folder.resolve(LIST));
        boolean made = java(
                                        work,
                                        "-XX:TieredStopAtLevel=1",
                                        "-XX:DumpLoadedClassList=" + LIST,
                                        ClassArchive.class.getName(),
                                        REHEARSE)
                                .waitFor()
                        == 0
                && java(work, "-Xshare:dump", "-XX:SharedClassListFile=" + LIST, "-XX:SharedArchiveFile=" + ARCHIVE)
                                .waitFor()
                        == 0;
        if (made) {
            Files.move(work.resolve(ARCHIVE), folder.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
            Files.write(
                    folder.resolve(LIST),
                    Files.readAllLines(work.resolve(LIST)).stream()
                            .filter(line -> line.matches("(org|com|picocli)/.*") && !line.contains(" source: "))
                            .map(line -> line.split(" ", 2)[0].replace('/', '.'))
                            .toList());
        }
    }

    /** With the class path and the options that the launchers give. */
    private Process java(Path directory, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        Path options = home.resolve("jvm.options");
        if (Files.exists(options)) {
            command.add("@" + options);
        }
        command.addAll(List.of("-cp", home + home.getFileSystem().getSeparator() + "*"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        return process;
    }

    /** Runs the usual commands in the working directory, while the JVM lists the classes that they load. */
    private static void rehearse() throws IOException, BundleException {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        try (FelixHost host = new FelixHost(false, true, ClassPathBundles.ofThisProcess())) {
            host.start(Main.home(), false);
            List<String> lines = new ArrayList<>();
            for (String example : EXAMPLES) {
                lines.add("init " + example);
                lines.add("solve " + example + ".yaml --out=. --time-limit=60s");
            }
            lines.add("verify solution.json --json");
            for (String line : lines) {
                // One that fails has still loaded classes.
                int unused = host.commandLine().applyAsInt(line.split(" ", -1), nowhere);
            }
        }
        Runtime.getRuntime().halt(0);
    }
}
