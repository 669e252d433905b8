package org.stickney.api.ephemeris;

import java.util.Arrays;
import java.util.List;

/** A weighted sum of tracks, covering the time that all of them cover. With no terms it is zero at all times. */
public final class TrackSum implements Track {

    public record Term(Track track, double weight) {}

    private final Term[] terms;

    private TrackSum(List<Term> terms) {
        this.terms = terms.toArray(Term[]::new);
    }

    public static Track of(List<Term> terms) {
        return terms.size() == 1 && terms.get(0).weight() == 1 ? terms.get(0).track() : new TrackSum(terms);
    }

    /** Each term overwrites {@code out}, and there may be no scratch array, so the sums are kept in locals. */
    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        double x = 0, y = 0, z = 0;
        double vx = 0, vy = 0, vz = 0;
        double ax = 0, ay = 0, az = 0;
        double jx = 0, jy = 0, jz = 0;
        for (Term term : terms) {
            term.track().evaluate(tdbSeconds, order, out);
            double weight = term.weight();
            x += weight * out[0];
            y += weight * out[1];
            z += weight * out[2];
            if (order >= 1) {
                vx += weight * out[3];
                vy += weight * out[4];
                vz += weight * out[5];
            }
            if (order >= 2) {
                ax += weight * out[6];
                ay += weight * out[7];
                az += weight * out[8];
            }
            if (order >= 3) {
                jx += weight * out[9];
                jy += weight * out[10];
                jz += weight * out[11];
            }
        }
        store(out, order, 0, x, y, z);
        store(out, order, 1, vx, vy, vz);
        store(out, order, 2, ax, ay, az);
        store(out, order, 3, jx, jy, jz);
    }

    @Override
    public double start() {
        return Arrays.stream(terms).mapToDouble(t -> t.track().start()).reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    @Override
    public double end() {
        return Arrays.stream(terms).mapToDouble(t -> t.track().end()).reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private static void store(double[] out, int order, int k, double x, double y, double z) {
        if (k <= order) {
            out[3 * k] = x;
            out[3 * k + 1] = y;
            out[3 * k + 2] = z;
        }
    }
}
