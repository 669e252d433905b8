package org.stickney.host.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.common.OutputFolder;

/** A shell's unfinished solves on disk, a file for each with its arguments. One process at a time holds the folder. */
final class QueueFolder implements AutoCloseable {
    private static final String DIRECTORY = "directory";
    private static final String ARGUMENT = "argument.";

    private final Path path;
    private final OutputFolder folder;
    private final FileChannel lock;
    private final List<String> inherited;
    private long next;

    /**
     * One solve.
     *
     * @param written when it was first given, in milliseconds from 1970
     */
    record Entry(String name, List<String> arguments, long written) {}

    /** The system lifts the lock when the process ends, in whatever way. */
    QueueFolder(Path path) {
        this.path = path;
        folder = OutputFolder.open(path);
        try (Stream<Path> files = Files.list(path)) {
            lock = FileChannel.open(path.resolve("queue.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InputException("another shell keeps its queue in " + path + "; give another --queue");
            }
            inherited = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("\\d{9}\\.job"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("cannot keep the queue in " + path + ": " + e.getMessage(), e);
        }
        next = inherited.isEmpty()
                ? 1
                : Long.parseLong(inherited.get(inherited.size() - 1).substring(0, 9)) + 1;
    }

    /** The names of those that an earlier shell left, in the order given. */
    List<String> inherited() {
        return inherited;
    }

    Entry read(String name) {
        Path file = path.resolve(name);
        Properties saved = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            saved.load(in);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file + " cannot be read, and is left as it is", e);
        }
        if (!directory().equals(saved.getProperty(DIRECTORY))) {
            throw new InputException(file + " is left as it is: its paths are relative to "
                    + saved.getProperty(DIRECTORY, "no folder") + ", so start the shell there");
        }
        List<String> arguments = new ArrayList<>();
        while (saved.containsKey(ARGUMENT + arguments.size())) {
            arguments.add(saved.getProperty(ARGUMENT + arguments.size()));
        }
        return new Entry(name, arguments, file.toFile().lastModified());
    }

    synchronized String add(List<String> arguments) {
        Properties saved = new Properties();
        saved.setProperty(DIRECTORY, directory());
        for (int i = 0; i < arguments.size(); i++) {
            saved.setProperty(ARGUMENT + i, arguments.get(i));
        }
        String name = String.format(Locale.ROOT, "%09d.job", next++);
        folder.write(name, stream -> saved.store(stream, null));
        return name;
    }

    void remove(String name) {
        folder.discard(name);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static String directory() {
        return Path.of("").toAbsolutePath().toString();
    }
}
