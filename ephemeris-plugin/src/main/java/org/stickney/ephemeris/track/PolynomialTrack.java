package org.stickney.ephemeris.track;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.stickney.api.ephemeris.Track;

/** Polynomial pieces of unequal length, each loaded when it is first needed. Its owner checks the coverage. */
public final class PolynomialTrack implements Track {

    /**
     * x, y and z in metres, as polynomials in (t - origin) / unit.
     *
     * @param velocity in m/s, where it has polynomials of its own; empty if it is the rate of the position
     */
    public record Piece(double origin, double unit, List<PolynomialFunction> axes, List<PolynomialFunction> velocity) {
        public Piece(double origin, double unit, List<PolynomialFunction> axes) {
            this(origin, unit, axes, List.of());
        }
    }

    private final double start;
    private final double[] ends;
    private final IntFunction<Piece> loader;
    private final AtomicReferenceArray<Piece[]> loaded;

    /** @param ends ascending: the last instant at which each piece is used */
    public PolynomialTrack(double start, double[] ends, IntFunction<Piece> loader) {
        this.start = start;
        this.ends = ends;
        this.loader = loader;
        this.loaded = new AtomicReferenceArray<>(ends.length);
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        int found = Arrays.binarySearch(ends, tdbSeconds);
        Piece[] derivatives = derivatives(Math.min(found < 0 ? -found - 1 : found, ends.length - 1));
        double s = (tdbSeconds - derivatives[0].origin()) / derivatives[0].unit();
        for (int k = 0; k <= order; k++) {
            for (int axis = 0; axis < 3; axis++) {
                out[3 * k + axis] = derivatives[k].axes().get(axis).value(s);
            }
        }
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return ends[ends.length - 1];
    }

    private Piece[] derivatives(int index) {
        Piece[] derivatives = loaded.get(index);
        if (derivatives == null) {
            // Threads that race here load equal pieces.
            derivatives = new Piece[MAX_ORDER + 1];
            derivatives[0] = loader.apply(index);
            for (int k = 1; k <= MAX_ORDER; k++) {
                derivatives[k] = rate(derivatives[k - 1]);
            }
            loaded.set(index, derivatives);
        }
        return derivatives;
    }

    private static Piece rate(Piece piece) {
        if (!piece.velocity().isEmpty()) {
            return new Piece(piece.origin(), piece.unit(), piece.velocity());
        }
        PolynomialFunction perSecond = new PolynomialFunction(1 / piece.unit());
        return new Piece(
                piece.origin(),
                piece.unit(),
                piece.axes().stream()
                        .map(axis -> axis.polynomialDerivative().multiply(perSecond))
                        .toList());
    }
}
