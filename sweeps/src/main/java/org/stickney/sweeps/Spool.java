package org.stickney.sweeps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.zip.CRC32;

/** A file of records, each after its length and its checksum, so that one which a crash cut short is seen to be. */
final class Spool implements AutoCloseable {
    private static final int HEAD = 2 * Integer.BYTES;

    private final FileChannel channel;
    private long end;

    Spool(FileChannel channel) {
        this.channel = channel;
    }

    /** Returns the record's place. It must not be empty, since a crash may leave zeros. */
    synchronized long append(byte[] content) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(HEAD + content.length)
                .putInt(content.length)
                .putInt(checksum(content))
                .put(content)
                .flip();
        long place = end;
        while (bytes.hasRemaining()) {
            channel.write(bytes, place + bytes.position());
        }
        end = after(place, content);
        return place;
    }

    /** Empty unless a whole record is there. */
    Optional<byte[]> read(long place) {
        try {
            ByteBuffer head = ByteBuffer.allocate(HEAD);
            if (!fill(head, place) || head.getInt(0) <= 0 || head.getInt(0) > channel.size() - place - HEAD) {
                return Optional.empty();
            }
            ByteBuffer body = ByteBuffer.allocate(head.getInt(0));
            return fill(body, place + HEAD) && checksum(body.array()) == head.getInt(Integer.BYTES)
                    ? Optional.of(body.array())
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean fill(ByteBuffer buffer, long place) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, place + buffer.position()) < 0) {
                return false;
            }
        }
        return true;
    }

    static long after(long place, byte[] content) {
        return place + HEAD + content.length;
    }

    /** Drops the records from a place on. */
    synchronized void cut(long place) throws IOException {
        channel.truncate(place);
        end = place;
    }

    void force() throws IOException {
        channel.force(false);
    }

    static int checksum(byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(content);
        return (int) sum.getValue();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
