package org.stickney.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes NAIF's double-precision array file, little-endian, with the summaries of an SPK. */
final class DafFile {
    private static final int RECORD_BYTES = 1024;
    private static final int RECORD_WORDS = RECORD_BYTES / Double.BYTES;
    private static final int SUMMARY_BYTES = 40;
    private static final int SUMMARIES_IN_RECORD = 25;

    /** By this string a reader sees that a transfer has changed line ends or dropped the eighth bit. */
    private static final String TRANSFER_TEST = "FTPSTR:\r:\n:\r\n:\r\0:\u0081:\u0010\u00ce:ENDFTP";

    private static final int TRANSFER_TEST_AT = 699;

    /**
     * One segment.
     *
     * @param codes the target, the centre, the axes and the type
     */
    record Array(String name, double start, double end, List<Integer> codes, List<Double> words) {}

    private DafFile() {}

    /** The file record comes first, then each summary record with its record of names, then the data. */
    static void write(String title, List<Array> arrays, OutputStream out) throws IOException {
        int pairs = (arrays.size() + SUMMARIES_IN_RECORD - 1) / SUMMARIES_IN_RECORD;
        int used = (1 + 2 * pairs) * RECORD_WORDS;
        int total =
                used + arrays.stream().mapToInt(array -> array.words().size()).sum();
        ByteBuffer file = ByteBuffer.allocate((total + RECORD_WORDS - 1) / RECORD_WORDS * RECORD_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);

        file.put(text("DAF/SPK", 8)).putInt(2).putInt(6).put(text(title, 60));
        file.putInt(2).putInt(2 * pairs).putInt(total + 1).put(text("LTL-IEEE", 8));
        file.put(TRANSFER_TEST_AT, TRANSFER_TEST.getBytes(StandardCharsets.ISO_8859_1));

        for (int pair = 0; pair < pairs; pair++) {
            int record = 2 + 2 * pair;
            int first = pair * SUMMARIES_IN_RECORD;
            int count = Math.min(SUMMARIES_IN_RECORD, arrays.size() - first);
            file.put(record * RECORD_BYTES, text("", RECORD_BYTES));
            file.position((record - 1) * RECORD_BYTES);
            file.putDouble(pair + 1 < pairs ? record + 2 : 0)
                    .putDouble(record - 2)
                    .putDouble(count);
            for (int i = 0; i < count; i++) {
                Array array = arrays.get(first + i);
                file.putDouble(array.start()).putDouble(array.end());
                array.codes().forEach(file::putInt);
                file.putInt(used + 1).putInt(used + array.words().size());
                file.put(record * RECORD_BYTES + i * SUMMARY_BYTES, text(array.name(), SUMMARY_BYTES));
                for (double word : array.words()) {
                    file.putDouble(Double.BYTES * used++, word);
                }
            }
        }
        out.write(file.array());
        out.flush();
    }

    private static byte[] text(String words, int length) {
        return (words.replaceAll("[^ -~]", "?") + " ".repeat(length))
                .substring(0, length)
                .getBytes(StandardCharsets.US_ASCII);
    }
}
