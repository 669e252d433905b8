package org.stickney.ephemeris.spk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Writes SPK files in which each body follows a cubic in time, so that every derivative is known in closed form. */
final class TestKernel {

    static final int RECORD_BYTES = 1024;
    static final double RECORD_SECONDS = 1000;
    private static final int SUMMARIES_PER_RECORD = 25;

    private record Entry(int target, int centre, int type, int frame, double start, double end, double km) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Entry, double[]> written = new HashMap<>();

    /** Adds a segment in J2000 axes whose doubles the caller has laid out. */
    TestKernel add(int target, int centre, int type, double start, double end, double[] doubles) {
        Entry entry = new Entry(target, centre, type, 1, start, end, 0);
        entries.add(entry);
        written.put(entry, doubles);
        return this;
    }

    /** Adds a segment of type 2 in J2000 axes whose motion is {@link #expected} for that distance. */
    TestKernel add(int target, int centre, double start, double end, double km) {
        return add(target, centre, 2, 1, start, end, km);
    }

    TestKernel add(int target, int centre, int type, int frame, double start, double end, double km) {
        entries.add(new Entry(target, centre, type, frame, start, end, km));
        return this;
    }

    /** A derivative of the motion of a segment added with this distance, in SI units. */
    static Vector3D expected(double km, double t, int order) {
        return new Vector3D(value(km, 0, order, t), value(km, 1, order, t), value(km, 2, order, t)).scalarMultiply(1e3);
    }

    Path write(Path file) {
        return write(file, bytes(ByteOrder.LITTLE_ENDIAN));
    }

    static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The header, then each index record followed by its record of names, then the data. */
    byte[] bytes(ByteOrder order) {
        int indexes = (entries.size() - 1) / SUMMARIES_PER_RECORD + 1;
        ByteBuffer file = ByteBuffer.allocate(1 << 20).order(order);
        file.put(0, latin("DAF/SPK ")).putInt(8, 2).putInt(12, 6).putInt(76, 2).putInt(80, 2 * indexes);
        file.put(88, latin(order.equals(ByteOrder.BIG_ENDIAN) ? "BIG-IEEE" : "LTL-IEEE"));
        file.put(699, latin("FTPSTR:\r:\n:\r\n:\r\0:\201:\020\316:ENDFTP"));
        file.position((1 + 2 * indexes) * RECORD_BYTES);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            int first = file.position() / 8 + 1;
            if (written.containsKey(entry)) {
                Arrays.stream(written.get(entry)).forEach(file::putDouble);
            } else {
                putRecords(file, entry);
            }
            int index = i / SUMMARIES_PER_RECORD;
            int slot = i % SUMMARIES_PER_RECORD;
            int at = (1 + 2 * index) * RECORD_BYTES;
            file.putDouble(at, index + 1 < indexes ? 2 * index + 4 : 0).putDouble(at + 8, 2.0 * index);
            file.putDouble(at + 16, slot + 1);
            ByteBuffer summary = file.slice(at + 24 + 40 * slot, 40).order(order);
            summary.putDouble(entry.start()).putDouble(entry.end());
            summary.putInt(entry.target())
                    .putInt(entry.centre())
                    .putInt(entry.frame())
                    .putInt(entry.type());
            summary.putInt(first).putInt(file.position() / 8);
        }
        byte[] bytes = new byte[file.position()];
        file.get(0, bytes);
        return bytes;
    }

    private static void putRecords(ByteBuffer file, Entry entry) {
        switch (entry.type()) {
            case 1, 21 -> putDifferences(file, entry);
            case 13 -> putStates(file, entry);
            default -> putSeries(file, entry);
        }
    }

    /** Steps that grow in length, and enough of them to need a directory. */
    private static double[] epochs(Entry entry) {
        return IntStream.rangeClosed(0, 120)
                .mapToDouble(i -> entry.start() + (entry.end() - entry.start()) * i * (i + 120) / (240 * 120))
                .toArray();
    }

    private static void putDifferences(ByteBuffer file, Entry entry) {
        int terms = entry.type() == 1 ? 15 : 20;
        double[] epochs = epochs(entry);
        for (int i = 1; i < epochs.length; i++) {
            double t = epochs[i];
            double step = t - epochs[i - 1];
            file.putDouble(t).putDouble(step).position(file.position() + 8 * (terms - 1));
            for (int axis = 0; axis < 3; axis++) {
                file.putDouble(value(entry.km(), axis, 0, t)).putDouble(value(entry.km(), axis, 1, t));
            }
            for (int axis = 0; axis < 3; axis++) {
                double acceleration = value(entry.km(), axis, 2, t);
                file.putDouble(acceleration).putDouble(acceleration - value(entry.km(), axis, 2, t - step));
                file.position(file.position() + 8 * (terms - 2));
            }
            file.putDouble(3).putDouble(2).putDouble(2).putDouble(2);
        }
        Arrays.stream(epochs).skip(1).forEach(file::putDouble);
        file.putDouble(epochs[100]);
        if (entry.type() == 21) {
            file.putDouble(terms);
        }
        file.putDouble(epochs.length - 1);
    }

    /** The window is of three states about an odd centre, and of four about an even one. */
    private static void putStates(ByteBuffer file, Entry entry) {
        double[] epochs = epochs(entry);
        for (double t : epochs) {
            for (int i = 0; i < 6; i++) {
                file.putDouble(value(entry.km(), i % 3, i / 3, t));
            }
        }
        Arrays.stream(epochs).forEach(file::putDouble);
        file.putDouble(epochs[99]).putDouble(3 - entry.centre() % 2).putDouble(epochs.length);
    }

    private static void putSeries(ByteBuffer file, Entry entry) {
        int count = (int) Math.ceil((entry.end() - entry.start()) / RECORD_SECONDS);
        int series = entry.type() == 3 ? 6 : 3;
        double half = RECORD_SECONDS / 2;
        for (int record = 0; record < count; record++) {
            double middle = entry.start() + (2 * record + 1) * half;
            file.putDouble(middle).putDouble(half);
            for (int i = 0; i < series; i++) {
                double[] taylor = new double[4];
                double scale = 1;
                for (int k = 0; k < 4; k++) {
                    taylor[k] = scale * value(entry.km(), i % 3, i / 3 + k, middle);
                    scale *= half / (k + 1);
                }
                file.putDouble(taylor[0] + taylor[2] / 2).putDouble(taylor[1] + 3 * taylor[3] / 4);
                file.putDouble(taylor[2] / 2).putDouble(taylor[3] / 4);
            }
        }
        file.putDouble(entry.start())
                .putDouble(RECORD_SECONDS)
                .putDouble(2 + 4 * series)
                .putDouble(count);
    }

    private static double value(double km, int axis, int order, double t) {
        PolynomialFunction motion =
                new PolynomialFunction(1 + axis, 3e-7 * (axis - 0.5), -2e-13 * axis, 1e-19 * (3 - axis));
        for (int k = 0; k < order; k++) {
            motion = motion.polynomialDerivative();
        }
        return km * motion.value(t);
    }

    private static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
