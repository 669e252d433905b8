package org.stickney.formats.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * Position and velocity over an interval, as a record of an SPK segment of type 3.
 *
 * @param middle TDB seconds from J2000
 * @param radius half the interval
 * @param series the coefficients of x, y, z and their rates, in SI
 */
record ChebyshevRecord(double middle, double radius, List<double[]> series) {
    private static final int TERMS = 16;

    /** No record is halved below this radius, in seconds. */
    private static final double SHORTEST = 1e-3;

    /** Records that cover a leg within the {@link Accuracy}, found by halving. */
    static List<ChebyshevRecord> cover(Leg leg) {
        List<ChebyshevRecord> records = new ArrayList<>();
        cover(leg, leg.duration() / 2, leg.duration() / 2, records);
        return records;
    }

    /** Zero throughout. */
    static ChebyshevRecord still(double start, double end) {
        return new ChebyshevRecord((start + end) / 2, (end - start) / 2, Collections.nCopies(6, new double[2]));
    }

    private static void cover(Leg leg, double middle, double radius, List<ChebyshevRecord> records) {
        DoubleFunction<PVCoordinates> path = x -> leg.state(middle + x * radius).getPVCoordinates();
        ChebyshevRecord record = new ChebyshevRecord(leg.start() + middle, radius, fit(path));
        // The error peaks between the nodes, and at the ends.
        boolean close = IntStream.rangeClosed(0, TERMS)
                .mapToDouble(k -> Math.cos(Math.PI * k / TERMS))
                .allMatch(x -> Accuracy.share(path.apply(x), record.at(x)) <= Accuracy.MARGIN);
        if (close || radius < SHORTEST) {
            records.add(record);
        } else {
            cover(leg, middle - radius / 2, radius / 2, records);
            cover(leg, middle + radius / 2, radius / 2, records);
        }
    }

    private static List<double[]> fit(DoubleFunction<PVCoordinates> path) {
        double[][] series = new double[6][TERMS];
        for (int node = 0; node < TERMS; node++) {
            double angle = Math.PI * (node + 0.5) / TERMS;
            PVCoordinates state = path.apply(Math.cos(angle));
            double[] position = state.getPosition().toArray();
            double[] velocity = state.getVelocity().toArray();
            for (int k = 0; k < TERMS; k++) {
                double weight = (k == 0 ? 1 : 2) * Math.cos(k * angle) / TERMS;
                for (int axis = 0; axis < 3; axis++) {
                    series[axis][k] += weight * position[axis];
                    series[axis + 3][k] += weight * velocity[axis];
                }
            }
        }
        return List.of(series);
    }

    private PVCoordinates at(double x) {
        double[] sums = new double[6];
        for (int k = 0; k < TERMS; k++) {
            double polynomial = Math.cos(k * Math.acos(x));
            for (int i = 0; i < sums.length; i++) {
                sums[i] += polynomial * series.get(i)[k];
            }
        }
        return new PVCoordinates(new Vector3D(sums[0], sums[1], sums[2]), new Vector3D(sums[3], sums[4], sums[5]));
    }
}
