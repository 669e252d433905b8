package org.stickney.ephemeris.spk;

import java.util.stream.Stream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.stickney.api.InputException;
import org.stickney.ephemeris.track.PolynomialTrack.Piece;

/** The doubles of a segment that holds records of unequal spans, then their epochs, a directory and a trailer. */
record SegmentData(Daf daf, Summary summary) {

    /** Every hundredth epoch is repeated in the directory. */
    static final int DIRECTORY_STEP = 100;
    /** No orbit comes near this many metres; below it, and with units of a microsecond, no derivative overflows. */
    static final double MAX_SIZE = 1e30;

    private static final double LEAST_SECONDS = 1e-6;

    double[] read(long offset, int count) {
        return daf.doubles(summary.first() + offset, count);
    }

    /** How many doubles the segment has. */
    int size() {
        return summary.last() - summary.first() + 1;
    }

    /** A number of the trailer; 1 is the segment's last double. */
    double trailing(int place) {
        return daf.doubles(summary.last() + 1L - place, 1)[0];
    }

    /** The same, of one that must be whole. */
    int trailing(int place, int least, int most) {
        double value = trailing(place);
        if (!Daf.isWhole(value, least, most)) {
            throw corrupt("do not fill their segment");
        }
        return (int) value;
    }

    /** @param after the doubles that follow the epochs */
    double[] epochs(int count, int recordSize, int after) {
        requireSize(count * (recordSize + 1L) + after);
        return ascending(read((long) count * recordSize, count));
    }

    void requireSize(long doubles) {
        if (doubles != size()) {
            throw corrupt("do not fill their segment");
        }
    }

    double[] ascending(double[] epochs) {
        for (int i = 0; i < epochs.length; i++) {
            if (!Double.isFinite(epochs[i]) || (i > 0 && epochs[i] <= epochs[i - 1])) {
                throw corrupt("have wrong times");
            }
        }
        return epochs;
    }

    /** The piece, if it stays within bounds between two times. */
    Piece checked(Piece piece, double from, double to) {
        double farthest = Math.max(Math.abs(from - piece.origin()), Math.abs(to - piece.origin()));
        double reach = Math.max(1, farthest / Math.abs(piece.unit()));
        for (PolynomialFunction axis :
                Stream.concat(piece.axes().stream(), piece.velocity().stream()).toList()) {
            double[] coefficients = axis.getCoefficients();
            double bound = 0;
            for (int k = coefficients.length - 1; k >= 0; k--) {
                bound = bound * reach + Math.abs(coefficients[k]);
            }
            if (!(bound <= MAX_SIZE && Math.abs(piece.unit()) >= LEAST_SECONDS)) {
                throw corrupt("hold an impossible coefficient");
            }
        }
        return piece;
    }

    InputException corrupt(String predicate) {
        return daf.file().corrupt("the records of " + summary.target() + " " + predicate);
    }
}
