package org.stickney.sweeps;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.stickney.api.InputException;

/**
 * The durable record of a sweep: what it was started with, and then an entry for each outcome. An entry is on disk only
 * after its solution file is, and counts only if it is whole. One process at a time holds it.
 *
 * <p>An {@link Upgrade} appends its own identity and then the entries that it keeps. Once all of them are there, they
 * take the place of everything before, so a crash in between loses nothing.
 */
final class Journal implements AutoCloseable {
    static final String NAME = "sweep.journal";

    private static final String FORMAT = "stickney sweep journal 1\n";

    /** Stands where an entry has its case, and is followed by the number of entries kept and the new identity. */
    private static final int UPGRADE = -1;

    private static final int UPGRADE_HEAD = 2 * Integer.BYTES;

    private final Path folder;
    private final Spool spool;
    private long first;
    private Identity identity = new Identity(Map.of());
    private String version = "";

    /**
     * An outcome without its solution.
     *
     * @param kept whether it became the case's result; a retry that finds nothing better does not
     * @param checksum of the solution file; 0 if there is none
     */
    record Entry(int index, int round, boolean kept, int checksum, Row row, Origin origin) {}

    /** The version that solved a case, and whether it did so in the second pass. An upgrade changes neither. */
    record Origin(String version, boolean secondPass) {}

    /** The system lifts the lock when the process ends, in whatever way. */
    Journal(Path folder) throws IOException {
        this.folder = folder;
        FileChannel channel = FileChannel.open(
                folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        spool = new Spool(channel);
        if (!lock(channel)) {
            channel.close();
            throw new InputException("another sweep is running in " + folder + "; wait for it, or give another --out");
        }
    }

    private static boolean lock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    /**
     * Begins a new journal, or goes on with one of the same study. That one may be of other software, and then needs
     * an {@link Upgrade}.
     *
     * @param restart whether to discard what is there
     */
    void open(Identity present, boolean restart) throws IOException {
        Optional<byte[]> head = spool.read(0);
        if (head.isPresent() && !restart && takeUp(head.get())) {
            List<String> conflicts = present.conflictsWith(identity);
            if (!conflicts.isEmpty()) {
                throw refusal(conflicts);
            }
            return;
        }
        if (head.isEmpty() && !restart && CaseFiles.anyIn(folder)) {
            throw refusal("results whose journal is missing or damaged");
        }
        // Without its head, a journal that a crash leaves here is refused and not taken for a new one.
        spool.cut(0);
        CaseFiles.clear(folder);
        Results.clear(folder);
        byte[] content = (FORMAT + present.text()).getBytes(StandardCharsets.UTF_8);
        begin(present, Spool.after(spool.append(content), content));
        spool.force();
    }

    /**
     * Finds the last identity that counts, and returns whether there is work under it. A sweep that was refused before
     * it solved anything may be mended and run again with no more ado.
     */
    private boolean takeUp(byte[] head) {
        String text = new String(head, StandardCharsets.UTF_8);
        if (!text.startsWith(FORMAT)) {
            throw refusal("a journal of a later version of Stickney");
        }
        begin(Identity.parse(text.substring(FORMAT.length())), Spool.after(0, head));
        boolean work = false;
        long place = first;
        for (Optional<byte[]> found = spool.read(place); found.isPresent(); found = spool.read(place)) {
            byte[] bytes = found.get();
            place = Spool.after(place, bytes);
            if (!isUpgrade(bytes)) {
                work = work || !decode(bytes).row().isInvalid();
            } else if (holds(place, ByteBuffer.wrap(bytes).getInt(Integer.BYTES))) {
                String parts = new String(bytes, UPGRADE_HEAD, bytes.length - UPGRADE_HEAD, StandardCharsets.UTF_8);
                begin(Identity.parse(parts), place);
                work = false;
            } else {
                break;
            }
        }
        return work;
    }

    private void begin(Identity given, long place) {
        identity = given;
        version = given.version();
        first = place;
    }

    private static boolean isUpgrade(byte[] bytes) {
        return ByteBuffer.wrap(bytes).getInt() == UPGRADE;
    }

    /** Whether so many whole records follow from a place. */
    private boolean holds(long from, int records) {
        long place = from;
        for (int i = 0; i < records; i++) {
            Optional<byte[]> bytes = spool.read(place);
            if (bytes.isEmpty()) {
                return false;
            }
            place = Spool.after(place, bytes.get());
        }
        return true;
    }

    /** Under which the entries were made or last verified. */
    Identity identity() {
        return identity;
    }

    /** Of a case that is solved now. */
    Origin origin(int round) {
        return new Origin(version, round > 0);
    }

    /** Goes on under a new identity with the entries at these places, as results of its first pass. Follows a replay. */
    void carryOver(Identity present, long[] places) throws IOException {
        byte[] parts = present.text().getBytes(StandardCharsets.UTF_8);
        byte[] content = ByteBuffer.allocate(UPGRADE_HEAD + parts.length)
                .putInt(UPGRADE)
                .putInt(places.length)
                .put(parts)
                .array();
        long start = Spool.after(spool.append(content), content);
        for (long place : places) {
            Entry old = read(place);
            spool.append(encode(new Entry(old.index(), 0, true, old.checksum(), old.row(), old.origin())));
        }
        spool.force();
        begin(present, start);
    }

    InputException refusal(List<String> conflicts) {
        return refusal("the results of a sweep that differs in " + String.join(", ", conflicts));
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
            // An upgrade after the first place is one that was cut short.
            if (isUpgrade(bytes.get())) {
                break;
            }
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
        long place = spool.append(encode(entry));
        spool.force();
        return place;
    }

    private static byte[] encode(Entry entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutput out = new DataOutputStream(bytes);
        out.writeInt(entry.index());
        out.writeInt(entry.round());
        out.writeBoolean(entry.kept());
        out.writeInt(entry.checksum());
        entry.row().writeTo(out);
        out.writeUTF(entry.origin().version());
        out.writeBoolean(entry.origin().secondPass());
        return bytes.toByteArray();
    }

    Entry read(long place) {
        return decode(spool.read(place)
                .orElseThrow(() -> new InputException(folder.resolve(NAME) + " was changed during the sweep")));
    }

    private Entry decode(byte[] bytes) {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        try {
            int index = in.readInt();
            int round = in.readInt();
            boolean kept = in.readBoolean();
            int checksum = in.readInt();
            Row row = Row.readFrom(in);
            // The entries of release 0.1.0 end here.
            Origin origin = in.available() > 0 ? new Origin(in.readUTF(), in.readBoolean()) : origin(round);
            return new Entry(index, round, kept, checksum, row, origin);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
