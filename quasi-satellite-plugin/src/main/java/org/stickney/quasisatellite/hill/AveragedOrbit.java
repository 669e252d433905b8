package org.stickney.quasisatellite.hill;

import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;
import org.stickney.api.quasisatellite.HillPoint;

/**
 * The first guess, after Tuchin (2008). The spacecraft runs round an ellipse of semi-axes A / 2 and A, whose centre runs
 * round one of a and 2 a half a turn out of phase. Their sum is an ellipse of long semi-axis B = A - 2 a. Averaged over a
 * loop, the phases keep step if a A B = 32 K / (5 pi), with K the complete elliptic integral of modulus sqrt(3) / 2.
 *
 * @param outer A
 * @param inner a
 */
public record AveragedOrbit(double outer, double inner) {
    private static final double PRODUCT = 32 * LegendreEllipticIntegral.bigK(0.75) / (5 * Math.PI);

    /** B of the ellipse through a point. */
    public static double size(HillPoint point) {
        return point.q1() * Math.hypot(2 * Math.cos(point.q2()), Math.sin(point.q2()));
    }

    /** Given B, the relation is a quadratic in a with one positive root, so nothing has to be scanned. */
    static AveragedOrbit ofSize(double size) {
        double inner = (Math.sqrt(size * size + 8 * PRODUCT / size) - size) / 4;
        return new AveragedOrbit(size + 2 * inner, inner);
    }

    /** The rates of x and y at a point. */
    static double[] velocity(HillPoint point) {
        double size = size(point);
        AveragedOrbit orbit = ofSize(size);
        double cos = 2 * point.q1() * Math.cos(point.q2()) / size;
        double sin = -point.q1() * Math.sin(point.q2()) / size;
        return new double[] {-orbit.outer / 2 * sin, (1.5 * orbit.inner - orbit.outer) * cos};
    }
}
