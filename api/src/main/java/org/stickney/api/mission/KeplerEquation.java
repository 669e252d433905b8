package org.stickney.api.mission;

/** Solves Kepler's equation without allocating, which a track may not do and Orekit's solver does. */
final class KeplerEquation {
    private KeplerEquation() {}

    /**
     * The eccentric or hyperbolic anomaly. For a positive anomaly the equation is convex, so Newton's method falls
     * steadily from an upper bound, and is done when it stops falling.
     */
    static double solve(double e, double meanAnomaly) {
        boolean closed = e < 1;
        double signed = closed ? meanAnomaly - 2 * Math.PI * Math.rint(meanAnomaly / (2 * Math.PI)) : meanAnomaly;
        double mean = Math.abs(signed);
        if (mean == 0) {
            return 0;
        }
        double gap = Math.abs(1 - e);
        double bound = closed ? Math.min(Math.PI, mean + e) : Math.log1p(2 * mean / gap);
        double next = Math.min(bound, Math.min(mean / gap, Math.cbrt(10 * mean / e)));
        double anomaly;
        do {
            anomaly = next;
            double sinHalf = closed ? Math.sin(anomaly / 2) : Math.sinh(anomaly / 2);
            next -= (gap * anomaly + e * excess(anomaly, closed) - mean) / (gap + 2 * e * sinHalf * sinHalf);
        } while (next < anomaly);
        return Math.copySign(anomaly, signed);
    }

    /** x - sin x, or sinh x - x; by its series where the difference would lose digits. */
    private static double excess(double x, boolean closed) {
        if (x > 1) {
            return closed ? x - Math.sin(x) : Math.sinh(x) - x;
        }
        double ratio = closed ? -x * x : x * x;
        double sum = 1;
        for (int n = 19; n > 3; n -= 2) {
            sum = 1 + sum * ratio / (n * (n - 1));
        }
        return sum * x * x * x / 6;
    }
}
