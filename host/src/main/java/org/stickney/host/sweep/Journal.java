package org.stickney.host.sweep;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stickney.api.InputException;

/**
 * The durable record of a sweep: what it was started with, and then an entry for each outcome. An entry is on disk only
 * after its solution file is, and counts only if it is whole. One process at a time holds it.
 */
public final class Journal implements AutoCloseable {
    static final String NAME = "sweep.journal";

    private static final String FORMAT = "stickney sweep journal 1";

    private final Path folder;
    private final Spool spool;
    private long first;

    /**
     * An outcome without its solution.
     *
     * @param kept whether it became the case's result; a retry that finds nothing better does not
     * @param checksum of the solution file; 0 if there is none
     */
    record Entry(int index, int round, boolean kept, int checksum, Row row) {}

    /** The system lifts the lock when the process ends, in whatever way. */
    public Journal(Path folder) throws IOException {
        this.folder = folder;
        FileChannel channel = FileChannel.open(
                folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        spool = new Spool(channel);
        if (channel.tryLock() == null) {
            channel.close();
            throw new InputException("another sweep is running in " + folder + "; wait for it, or give another --out");
        }
    }

    /**
     * Begins a new journal, or goes on with one of the same identity.
     *
     * @param identity a digest of each thing on which the results depend, by the name that a message gives it
     * @param restart whether to discard what is there
     */
    public void open(Map<String, String> identity, boolean restart) throws IOException {
        Optional<byte[]> head = spool.read(0);
        if (head.isPresent() && !restart && holdsWork(head.get())) {
            refuseChanges(new String(head.get(), StandardCharsets.UTF_8), identity);
            first = Spool.after(0, head.get());
            return;
        }
        if (head.isEmpty() && !restart && CaseFiles.anyIn(folder)) {
            throw refusal("results whose journal is missing or damaged");
        }
        // Without its head, a journal that a crash leaves here is refused and not taken for a new one.
        spool.cut(0);
        CaseFiles.clear(folder);
        Results.clear(folder);
        StringBuilder lines = new StringBuilder(FORMAT);
        identity.forEach((part, digest) -> lines.append('\n').append(digest + " " + part));
        byte[] content = lines.toString().getBytes(StandardCharsets.UTF_8);
        first = Spool.after(spool.append(content), content);
        spool.force();
    }

    /** A sweep that was refused before it solved anything may be mended and run again with no more ado. */
    private boolean holdsWork(byte[] head) {
        if (!new String(head, StandardCharsets.UTF_8).startsWith(FORMAT + "\n")) {
            throw refusal("a journal of another version of Stickney");
        }
        long place = Spool.after(0, head);
        for (Optional<byte[]> bytes = spool.read(place); bytes.isPresent(); bytes = spool.read(place)) {
            if (!decode(bytes.get()).row().isInvalid()) {
                return true;
            }
            place = Spool.after(place, bytes.get());
        }
        return false;
    }

    private void refuseChanges(String head, Map<String, String> identity) {
        Map<String, String> before = new LinkedHashMap<>();
        head.lines().skip(1).map(line -> line.split(" ", 2)).forEach(words -> before.put(words[1], words[0]));
        List<String> changed = Stream.concat(identity.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(part -> !Objects.equals(identity.get(part), before.get(part)))
                .toList();
        if (!changed.isEmpty()) {
            throw refusal("the results of a sweep that differs in " + String.join(", ", changed));
        }
    }

    private InputException refusal(String content) {
        return new InputException(folder + " holds " + content + "; give another --out, or --restart to discard them");
    }

    /**
     * Goes through the entries in order, with their places, and drops what follows the last that is whole.
     *
     * @param wanted says of an entry whether to go on; it and the rest are dropped if not
     */
    void replay(Predicate<Entry> wanted, ObjLongConsumer<Entry> visitor) throws IOException {
        long place = first;
        for (Optional<byte[]> bytes = spool.read(place); bytes.isPresent(); bytes = spool.read(place)) {
            Entry entry = decode(bytes.get());
            if (!wanted.test(entry)) {
                break;
            }
            visitor.accept(entry, place);
            place = Spool.after(place, bytes.get());
        }
        spool.cut(place);
    }

    /** Returns the entry's place once it is on disk. */
    long append(Entry entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutput out = new DataOutputStream(bytes);
        out.writeInt(entry.index());
        out.writeInt(entry.round());
        out.writeBoolean(entry.kept());
        out.writeInt(entry.checksum());
        entry.row().writeTo(out);
        long place = spool.append(bytes.toByteArray());
        spool.force();
        return place;
    }

    Entry read(long place) {
        return decode(spool.read(place)
                .orElseThrow(() -> new InputException(folder.resolve(NAME) + " was changed during the sweep")));
    }

    private static Entry decode(byte[] bytes) {
        DataInput in = new DataInputStream(new ByteArrayInputStream(bytes));
        try {
            return new Entry(in.readInt(), in.readInt(), in.readBoolean(), in.readInt(), Row.readFrom(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
