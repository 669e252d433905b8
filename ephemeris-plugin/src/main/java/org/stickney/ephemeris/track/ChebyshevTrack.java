package org.stickney.ephemeris.track;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.stickney.api.ephemeris.Track;

/** Evaluates Chebyshev records, loading each block when it is first needed. Its owner checks the coverage. */
public final class ChebyshevTrack implements Track {

    private final ChebyshevRecords records;
    private final IntFunction<double[]> loader;
    private final AtomicReferenceArray<double[]> blocks;

    /** The loader gives the records of a block, in SI units. */
    public ChebyshevTrack(ChebyshevRecords records, IntFunction<double[]> loader) {
        this.records = records;
        this.loader = loader;
        this.blocks = new AtomicReferenceArray<>(records.blocks());
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        int index = (int) ((tdbSeconds - records.origin()) / records.seconds());
        index = Math.max(0, Math.min(index, records.count() - 1));
        int block = index / records.perBlock();
        double[] data = block(block);
        int at = (index - block * records.perBlock()) * records.size();
        double half = data[at + 1];
        // The difference of two nearby times is exact, so the argument keeps every bit that it came with.
        double s = (tdbSeconds - data[at]) / half;
        int series = at + ChebyshevRecords.HEADER;
        if (records.withVelocity() && order > 0) {
            sum(data, series + 3 * records.terms(), s, 1 / half, order - 1, out);
            System.arraycopy(out, 0, out, 3, 3 * order);
            sum(data, series, s, 1 / half, 0, out);
        } else {
            sum(data, series, s, 1 / half, order, out);
        }
    }

    @Override
    public double start() {
        return records.origin();
    }

    @Override
    public double end() {
        return records.end();
    }

    private double[] block(int block) {
        double[] data = blocks.get(block);
        if (data == null) {
            // Threads that race here load equal arrays.
            data = loader.apply(block);
            blocks.set(block, data);
        }
        return data;
    }

    /**
     * Sums three series and their derivatives. The polynomials follow T(k+1) = 2s T(k) - T(k-1), and their n-th
     * derivatives the same with 2n times the (n-1)-th derivative of T(k) added. The two large terms are added last,
     * which keeps the rounding error near one unit in the last place.
     */
    private void sum(double[] data, int at, double s, double rate, int order, double[] out) {
        int terms = records.terms();
        double x = 0, y = 0, z = 0, t = s, previousT = 1;
        double vx = 0, vy = 0, vz = 0, v = 1, previousV = 0;
        double ax = 0, ay = 0, az = 0, a = 0, previousA = 0;
        double jx = 0, jy = 0, jz = 0, j = 0, previousJ = 0;
        double twoS = 2 * s;
        for (int k = 2; k < terms; k++) {
            double cx = data[at + k];
            double cy = data[at + terms + k];
            double cz = data[at + 2 * terms + k];
            if (order >= 3) {
                double next = twoS * j + (6 * a - previousJ);
                previousJ = j;
                j = next;
                jx += cx * j;
                jy += cy * j;
                jz += cz * j;
            }
            if (order >= 2) {
                double next = twoS * a + (4 * v - previousA);
                previousA = a;
                a = next;
                ax += cx * a;
                ay += cy * a;
                az += cz * a;
            }
            if (order >= 1) {
                double next = twoS * v + (2 * t - previousV);
                previousV = v;
                v = next;
                vx += cx * v;
                vy += cy * v;
                vz += cz * v;
            }
            double next = twoS * t - previousT;
            previousT = t;
            t = next;
            x += cx * t;
            y += cy * t;
            z += cz * t;
        }
        double slopeX = terms > 1 ? data[at + 1] : 0;
        double slopeY = terms > 1 ? data[at + terms + 1] : 0;
        double slopeZ = terms > 1 ? data[at + 2 * terms + 1] : 0;
        out[0] = x + slopeX * s + data[at];
        out[1] = y + slopeY * s + data[at + terms];
        out[2] = z + slopeZ * s + data[at + 2 * terms];
        Derivatives.store(out, order, 1, (vx + slopeX) * rate, (vy + slopeY) * rate, (vz + slopeZ) * rate);
        double rate2 = rate * rate;
        Derivatives.store(out, order, 2, ax * rate2, ay * rate2, az * rate2);
        double rate3 = rate2 * rate;
        Derivatives.store(out, order, 3, jx * rate3, jy * rate3, jz * rate3);
    }
}
