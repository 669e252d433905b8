package org.stickney.ephemeris.spk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.stickney.api.InputException;

/**
 * The bytes of a kernel, read on demand. No handle or mapping is kept, so there is nothing to close and a kernel of any
 * size costs only the parts in use. In exchange, each read checks that the file is still the one that was loaded.
 */
record KernelFile(Path path, long size, FileTime modified) {

    static KernelFile of(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new InputException("kernel " + path + " is not a file");
            }
            return new KernelFile(path, attributes.size(), attributes.lastModifiedTime());
        } catch (NoSuchFileException e) {
            throw new InputException("kernel " + path + " does not exist", e);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    byte[] read(long offset, int length) {
        requireSize(offset + length);
        // Not a channel, which fails on a thread that has been interrupted.
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            if (!equals(of(path))) {
                throw refusal("has changed since it was loaded");
            }
            byte[] bytes = new byte[length];
            file.seek(offset);
            file.readFully(bytes);
            return bytes;
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    void requireSize(long needed) {
        if (needed > size) {
            throw refusal("is truncated: it has " + size + " bytes and needs at least " + needed);
        }
    }

    InputException corrupt(String cause) {
        return refusal("is corrupt: " + cause);
    }

    InputException refusal(String predicate) {
        return new InputException("kernel " + path + " " + predicate);
    }

    private static InputException unreadable(Path path, IOException cause) {
        return new InputException("kernel " + path + " cannot be read: " + cause.getMessage(), cause);
    }
}
