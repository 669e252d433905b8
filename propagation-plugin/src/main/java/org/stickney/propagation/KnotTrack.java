package org.stickney.propagation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Track;

/**
 * A track through equally spaced knots of position, velocity and acceleration. Each four knots share one Hermite
 * polynomial, so all three are continuous, and each is the exact derivative of the one before.
 */
final class KnotTrack implements Track {

    private static final int INTERVALS = 3;

    private static final int DEGREE = 3 * (INTERVALS + 1) - 1;

    /** Polynomials are made when they are needed, and this many of the latest are kept. A power of two. */
    private static final int KEPT = 4096;

    /** Knots in the time that the body takes to move by its distance. The error is then below 1e-12 of that. */
    private static final double KNOTS_PER_RADIAN = 6;

    /**
     * Where the knots lie.
     *
     * @param origin the time of knot 0, in seconds of TDB from J2000
     * @param first the least knot, and {@code last} the greatest
     */
    record Grid(double origin, double spacing, int first, int last) {}

    private final String source;
    private final Body body;
    private final Grid grid;
    private final IntFunction<double[]> knots;
    private final AtomicReferenceArray<Piece> pieces = new AtomicReferenceArray<>(KEPT);

    /** The derivatives of the position in the middle of a piece. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Piece(int index, double[][] derivatives) {}

    /**
     * @param source what gives the knots, as the subject of a sentence
     * @param knots nine numbers for each; it is called by one thread at a time, and for up to three beyond the grid
     */
    KnotTrack(String source, Body body, Grid grid, IntFunction<double[]> knots) {
        this.source = source;
        this.body = body;
        this.grid = grid;
        this.knots = knots;
    }

    /** For a motion with this time scale. A power of two, so that its multiples are exact. */
    static double spacing(double timeScale) {
        return Math.scalb(1.0, Math.getExponent(timeScale / KNOTS_PER_RADIAN));
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        if (!(tdbSeconds >= start() && tdbSeconds <= end())) {
            throw new CoverageException(source, body, tdbSeconds, start(), end());
        }
        double length = INTERVALS * grid.spacing();
        int index = (int) Math.floor((tdbSeconds - grid.origin()) / length);
        Piece piece = pieces.get(index & (KEPT - 1));
        if (piece == null || piece.index() != index) {
            piece = fit(index);
            pieces.set(index & (KEPT - 1), piece);
        }
        double past = (tdbSeconds - grid.origin()) - (index + 0.5) * length;
        for (int k = 0; k <= order; k++) {
            for (int axis = 0; axis < 3; axis++) {
                double sum = 0;
                for (int n = DEGREE; n >= k; n--) {
                    sum = piece.derivatives()[n][axis] + sum * past / (n - k + 1);
                }
                out[3 * k + axis] = sum;
            }
        }
    }

    private synchronized Piece fit(int index) {
        HermiteInterpolator curve = new HermiteInterpolator();
        for (int i = 0; i <= INTERVALS; i++) {
            double[] knot = knots.apply(INTERVALS * index + i);
            curve.addSamplePoint(
                    (i - INTERVALS / 2.0) * grid.spacing(),
                    Arrays.copyOfRange(knot, 0, 3),
                    Arrays.copyOfRange(knot, 3, 6),
                    Arrays.copyOfRange(knot, 6, 9));
        }
        return new Piece(index, curve.derivatives(0, DEGREE));
    }

    @Override
    public double start() {
        return grid.origin() + grid.first() * grid.spacing();
    }

    @Override
    public double end() {
        return grid.origin() + grid.last() * grid.spacing();
    }
}
