package org.stickney.ephemeris.spk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.ephemeris.track.ChebyshevRecords;

/**
 * The shape of a JPL DE binary: two header records, then records of equal span that each hold every body. It is read
 * here so that damage is named, and so that Orekit can be handed only the records that are needed.
 *
 * @param series the shape of each body's coefficients, in the file's order, with a record of the file as one block
 */
record DeFile(KernelFile file, ByteOrder order, int recordBytes, List<ChebyshevRecords> series) {

    private static final int SPAN_AT = 2652;
    private static final int LAYOUT_AT = 2696;
    private static final int NUMBER_AT = 2840;
    private static final int HEADER_BYTES = 2856;
    private static final int BODIES = 11;
    private static final int MAX_TERMS = 32;
    private static final int MAX_PARTS = 64;
    private static final double DAY = 86400;
    private static final double J2000 = 2451545;

    /** Empty if the file is of another kind. */
    static Optional<DeFile> open(KernelFile file) {
        byte[] bytes = file.read(0, (int) Math.min(file.size(), HEADER_BYTES));
        if (!isDe(bytes)) {
            return Optional.empty();
        }
        file.requireSize(HEADER_BYTES);
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (header.getInt(NUMBER_AT) >>> 16 != 0) {
            header.order(ByteOrder.LITTLE_ENDIAN);
        }
        // After the bodies come the nutations, with two components, and beyond the DE number the librations.
        int doubles = 2
                + 2 * coefficients(file, header, LAYOUT_AT + 12 * BODIES, 0)
                + 3 * coefficients(file, header, NUMBER_AT + 4, 0);
        for (int body = 0; body < BODIES; body++) {
            doubles += 3 * coefficients(file, header, LAYOUT_AT + 12 * body, 1);
        }
        int recordBytes = doubles * Double.BYTES;
        file.requireSize(4L * recordBytes);
        ByteBuffer first = ByteBuffer.wrap(file.read(2L * recordBytes, 16)).order(header.order());
        double days = header.getDouble(SPAN_AT + 16);
        if (!(days >= 1 && Math.abs(first.getDouble(0)) < 1e8 && first.getDouble(8) - first.getDouble(0) == days)) {
            throw file.refusal("is corrupt, or is a variant with TT-TDB, which is not read");
        }
        long records = (file.size() - 1) / recordBytes - 1;
        file.requireSize((records + 2) * recordBytes);
        List<ChebyshevRecords> series = new ArrayList<>();
        for (int body = 0; body < BODIES; body++) {
            int terms = header.getInt(LAYOUT_AT + 12 * body + 4);
            int parts = header.getInt(LAYOUT_AT + 12 * body + 8);
            series.add(new ChebyshevRecords(
                    seconds(first.getDouble(0)), days * DAY / parts, (int) records * parts, terms, false, parts));
        }
        return Optional.of(new DeFile(file, header.order(), recordBytes, series));
    }

    /** A DE binary that holds one of this file's records and a neighbour, since Orekit needs two. */
    byte[] excerpt(int index) {
        ChebyshevRecords shape = series.get(0);
        int first = Math.min(index, shape.blocks() - 2);
        ByteBuffer bytes = ByteBuffer.allocate(4 * recordBytes).order(order);
        bytes.put(file.read(0, 2 * recordBytes)).put(file.read((2L + first) * recordBytes, 2 * recordBytes));
        for (int record = 0; record < 2; record++) {
            for (int end = 0; end < 2; end++) {
                double julianDate = bytes.getDouble((2 + record) * recordBytes + end * Double.BYTES);
                double expected = shape.origin() + (first + record + end) * shape.perBlock() * shape.seconds();
                if (!(Math.abs(seconds(julianDate) - expected) < 1e-3)) {
                    throw file.corrupt("its records have wrong times");
                }
                if (end == record) {
                    bytes.putDouble(SPAN_AT + end * Double.BYTES, julianDate);
                }
            }
        }
        return bytes.array();
    }

    /** The title is free text, but the first body's coefficients always begin at the third double of a record. */
    private static boolean isDe(byte[] header) {
        String title = new String(header, StandardCharsets.ISO_8859_1);
        int first = header.length < HEADER_BYTES ? 0 : ByteBuffer.wrap(header).getInt(LAYOUT_AT);
        return title.startsWith("JPL Planetary")
                || ((first == 3 || Integer.reverseBytes(first) == 3)
                        && !title.startsWith("DAF/")
                        && !title.startsWith("NAIF/"));
    }

    private static int coefficients(KernelFile file, ByteBuffer header, int at, int least) {
        int terms = header.getInt(at + 4);
        int parts = header.getInt(at + 8);
        if (!Daf.isWhole(terms, least, MAX_TERMS) || !Daf.isWhole(parts, least, MAX_PARTS)) {
            throw file.corrupt("its header does not describe DE records");
        }
        return terms * parts;
    }

    private static double seconds(double julianDate) {
        return (julianDate - J2000) * DAY;
    }
}
