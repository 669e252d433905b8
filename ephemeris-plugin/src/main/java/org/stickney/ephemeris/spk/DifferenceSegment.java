package org.stickney.ephemeris.spk;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.track.PolynomialTrack;
import org.stickney.ephemeris.track.PolynomialTrack.Piece;

/**
 * SPK types 1 and 21: the steps of a variable-order Adams integrator. A record holds a time t0, the spans g(j) back to
 * the earlier steps, the state at t0, modified divided differences d(j) for each axis, and how many of them count. The
 * acceleration is the sum of d(j) p(j), where p(1) = 1, p(j+1) = p(j) (t - t0 + g(j-1)) / g(j) and g(0) = 0. Its double
 * integral from the state at t0 is the position.
 *
 * @param terms the room for differences on each axis
 */
record DifferenceSegment(SegmentData data, int terms) {

    private static final int TYPE_1_TERMS = 15;
    /** Well above the 25 that SPICE allows. */
    private static final int MAX_TERMS = 64;

    static Track open(SegmentData data, boolean extended) {
        int count = data.trailing(1, 1, Integer.MAX_VALUE);
        DifferenceSegment segment =
                new DifferenceSegment(data, extended ? data.trailing(2, 1, MAX_TERMS) : TYPE_1_TERMS);
        double[] ends = data.epochs(count, segment.size(), count / SegmentData.DIRECTORY_STEP + (extended ? 2 : 1));
        double start = data.summary().start();
        if (data.summary().end() > ends[count - 1]) {
            throw data.corrupt("do not span the time that the index claims");
        }
        return new PolynomialTrack(
                start, ends, i -> data.checked(segment.piece(i), i == 0 ? start : ends[i - 1], ends[i]));
    }

    private int size() {
        return 4 * terms + 11;
    }

    private Piece piece(int index) {
        double[] line = data.read((long) index * size(), size());
        int state = 1 + terms;
        int differences = state + 6;
        int counts = differences + 3 * terms + 1;
        double unit = line[1] == 0 ? 1 : line[1];
        List<PolynomialFunction> axes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            if (!Daf.isWhole(line[counts + axis], 0, terms)) {
                throw data.corrupt("hold an impossible order");
            }
            PolynomialFunction acceleration = new PolynomialFunction(0);
            for (int j = (int) line[counts + axis]; j >= 1; j--) {
                acceleration = acceleration.add(new PolynomialFunction(line[differences + axis * terms + j - 1]));
                if (j > 1) {
                    double back = j > 2 ? line[j - 2] : 0;
                    acceleration =
                            acceleration.multiply(new PolynomialFunction(back / line[j - 1], unit / line[j - 1]));
                }
            }
            PolynomialFunction coasting =
                    new PolynomialFunction(line[state + 2 * axis], line[state + 2 * axis + 1] * unit);
            axes.add(acceleration
                    .antiDerivative()
                    .antiDerivative()
                    .multiply(new PolynomialFunction(unit * unit))
                    .add(coasting)
                    .multiply(new PolynomialFunction(1e3)));
        }
        return new Piece(line[0], unit, axes);
    }
}
