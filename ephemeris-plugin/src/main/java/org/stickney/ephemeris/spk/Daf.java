package org.stickney.ephemeris.spk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The container of an SPK kernel, NAIF's Double precision Array File: a header, a chained index, and doubles. */
record Daf(KernelFile file, ByteOrder order, int firstIndexRecord) {

    private static final int RECORD_BYTES = 1024;
    private static final int SUMMARY_DOUBLES = 2;
    private static final int SUMMARY_INTEGERS = 6;
    private static final int SUMMARY_BYTES = 40;
    /** An index record opens with three doubles: the next record, the previous one, and its number of summaries. */
    private static final int INDEX_HEADER_BYTES = 24;

    private static final int SUMMARIES_PER_RECORD = (RECORD_BYTES - INDEX_HEADER_BYTES) / SUMMARY_BYTES;
    private static final int DOUBLES_COUNT_AT = 8;
    private static final int INTEGERS_COUNT_AT = 12;
    private static final int FIRST_INDEX_AT = 76;
    private static final int NUMBER_FORMAT_AT = 88;

    private static final int COMMENT_BYTES = 1000;
    private static final int MAX_COMMENT_RECORDS = 4096;

    /** Bytes that a transfer in text mode would alter. */
    private static final String TRANSFER_CHECK = "FTPSTR:\r:\n:\r\n:\r\0:\201:\020\316:ENDFTP";

    static Daf open(KernelFile file) {
        byte[] bytes = file.read(0, (int) Math.min(file.size(), RECORD_BYTES));
        String header = new String(bytes, StandardCharsets.ISO_8859_1);
        requireSpk(file, header);
        file.requireSize(RECORD_BYTES);
        if (header.contains("FTPSTR:") && !header.contains(TRANSFER_CHECK)) {
            throw file.corrupt("it was transferred or saved as text; fetch it again as binary");
        }
        if (header.startsWith("VAX", NUMBER_FORMAT_AT)) {
            throw file.refusal("holds VAX numbers; convert it with NAIF's toxfr and tobin");
        }
        // Old files do not state their byte order, but in every file the shape of a summary shows it.
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            ByteBuffer fields = ByteBuffer.wrap(bytes).order(order);
            if (fields.getInt(DOUBLES_COUNT_AT) == SUMMARY_DOUBLES
                    && fields.getInt(INTEGERS_COUNT_AT) == SUMMARY_INTEGERS) {
                return new Daf(file, order, fields.getInt(FIRST_INDEX_AT));
            }
        }
        throw file.corrupt("its header does not describe SPK segments");
    }

    /** The segments in file order, which is that of rising precedence. */
    List<Summary> summaries() {
        List<Summary> summaries = new ArrayList<>();
        Set<Double> seen = new HashSet<>();
        double next = firstIndexRecord;
        while (next != 0) {
            if (!isWhole(next, 2, Integer.MAX_VALUE) || !seen.add(next)) {
                throw file.corrupt("the links of its index are broken");
            }
            long offset = ((long) next - 1) * RECORD_BYTES;
            ByteBuffer links = read(offset, INDEX_HEADER_BYTES);
            next = links.getDouble(0);
            double count = links.getDouble(2 * Double.BYTES);
            if (!isWhole(count, 0, SUMMARIES_PER_RECORD)) {
                throw file.corrupt("a record of its index claims " + count + " segments");
            }
            ByteBuffer entries = read(offset + INDEX_HEADER_BYTES, (int) (count * SUMMARY_BYTES));
            while (entries.hasRemaining()) {
                summaries.add(summary(entries));
            }
        }
        if (summaries.isEmpty()) {
            throw file.refusal("holds no segments");
        }
        return summaries;
    }

    /** The text between the header and the index, as far as a limit. */
    String comments() {
        int records = Math.max(0, Math.min(firstIndexRecord - 2, MAX_COMMENT_RECORDS));
        byte[] bytes = file.read(RECORD_BYTES, records * RECORD_BYTES);
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < bytes.length; at += RECORD_BYTES) {
            text.append(new String(bytes, at, COMMENT_BYTES, StandardCharsets.ISO_8859_1));
        }
        return text.toString().replace('\0', '\n');
    }

    /** @param address counts the file's doubles from 1 */
    double[] doubles(long address, int count) {
        double[] values = new double[count];
        read((address - 1) * Double.BYTES, count * Double.BYTES)
                .asDoubleBuffer()
                .get(values);
        return values;
    }

    /** The format keeps counts and links in doubles. */
    static boolean isWhole(double value, int least, int most) {
        return value >= least && value <= most && value == Math.rint(value);
    }

    private Summary summary(ByteBuffer entries) {
        Summary summary = new Summary(
                entries.getDouble(),
                entries.getDouble(),
                entries.getInt(),
                entries.getInt(),
                entries.getInt(),
                entries.getInt(),
                entries.getInt(),
                entries.getInt());
        boolean timed = Double.isFinite(summary.end() - summary.start()) && summary.start() <= summary.end();
        boolean placed = summary.first() > RECORD_BYTES / Double.BYTES && summary.first() <= summary.last();
        if (!timed || !placed || summary.target().equals(summary.centre())) {
            throw file.corrupt("its index entry for " + summary.target() + " is not valid");
        }
        file.requireSize((long) summary.last() * Double.BYTES);
        return summary;
    }

    private ByteBuffer read(long offset, int length) {
        return ByteBuffer.wrap(file.read(offset, length)).order(order);
    }

    private static void requireSpk(KernelFile file, String header) {
        if (header.isEmpty()) {
            throw file.refusal("is empty");
        }
        if (header.startsWith("DAF/SPK") || header.startsWith("NAIF/DAF") || "DAF/SPK".startsWith(header)) {
            return;
        }
        throw file.refusal("is not an SPK file or a JPL DE binary: " + kindOf(header));
    }

    private static String kindOf(String header) {
        if (header.startsWith("DAFETF")) {
            return "it is in transfer format; convert it with NAIF's tobin";
        }
        if (header.startsWith("DAF/") || header.startsWith("DAS/")) {
            return "it is another kind of SPICE kernel";
        }
        if (header.startsWith("version https://git-lfs")) {
            return "it is a Git LFS pointer; fetch the file that it stands for";
        }
        return "it does not begin with DAF/SPK";
    }
}
