package org.stickney.common;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.stickney.api.InputException;

/** A folder whose files are replaced whole or not at all. */
public final class OutputFolder {
    private final Path folder;

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder, and proves that a solution can be written there. */
    public static OutputFolder open(Path folder) {
        OutputFolder output = new OutputFolder(folder);
        try {
            Files.createDirectories(folder);
            Files.delete(output.draft(stream -> stream.write(0)));
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
        if (Files.isDirectory(output.file(SolutionFiles.NAME))) {
            throw new InputException("cannot write " + output.file(SolutionFiles.NAME) + ": it is a folder");
        }
        return output;
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public void write(String name, byte[] content) {
        write(name, stream -> stream.write(content));
    }

    public void write(String name, Content content) {
        try {
            Path draft = draft(content);
            try {
                Files.move(draft, file(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(file(name), e);
        }
    }

    /** Like {@code write}, but refuses to replace a file. */
    public void create(String name, byte[] content) {
        try {
            Path draft = draft(stream -> stream.write(content));
            try {
                Files.move(draft, file(name));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(file(name) + " exists, and is left as it is", e);
        } catch (IOException e) {
            throw unwritable(file(name), e);
        }
    }

    public void discard(String name) {
        try {
            Files.deleteIfExists(file(name));
        } catch (IOException e) {
            throw unwritable(file(name), e);
        }
    }

    public void copy(String name, String copy) {
        try {
            write(copy, Files.readAllBytes(file(name)));
        } catch (IOException e) {
            throw unwritable(file(copy), e);
        }
    }

    /** A hidden file, on disk. Files.createTempFile would make it, and so the result, private to its owner. */
    private Path draft(Content content) throws IOException {
        Path draft =
                file(".draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (channel) {
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
        } catch (IOException | RuntimeException e) {
            Files.delete(draft);
            throw e;
        }
        return draft;
    }

    private static InputException unwritable(Path path, IOException cause) {
        return new InputException("cannot write to " + path + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is not a folder";
        }
        if (cause instanceof NoSuchFileException) {
            return "nothing can be created there";
        }
        return String.valueOf(cause instanceof FileSystemException system ? system.getReason() : cause.getMessage());
    }

    /** What goes into a file, which may be too large to hold in memory. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }
}
