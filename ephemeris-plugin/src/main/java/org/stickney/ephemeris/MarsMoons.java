package org.stickney.ephemeris;

import java.util.List;
import org.stickney.ephemeris.PrecessingEllipse.PeriodicTerm;

/**
 * Phobos and Deimos about Mars. These are not published elements: they are a least-squares fit, over 1960 to 2047, to
 * the Swiss Ephemeris (Astrodienst AG), which compresses output of JPL Horizons.
 */
final class MarsMoons {

    private static final int RADIAL = 0;
    private static final int TRANSVERSE = 1;
    private static final int NORMAL = 2;
    private static final double DAYS_PER_CENTURY = 36525;
    private static final double YEAR = 365.25 * BuiltinTable.DAY;

    static final PrecessingEllipse PHOBOS = new PrecessingEllipse(
            9374.903410528e3,
            0.01511427738017,
            Math.toRadians(1.075662471215),
            new UniformAngle(215.1877841358, 1128.84475928),
            2 * Math.toRadians(0.001272067127457) / (YEAR * YEAR),
            new UniformAngle(25.55607168923, 0.4352263841734),
            new UniformAngle(169.2174975159, -0.4357868594254),
            new UniformAngle(317.6708127036, -0.1083497219812 / DAYS_PER_CENTURY),
            new UniformAngle(52.89294849069, -0.06144527920176 / DAYS_PER_CENTURY),
            List.of(
                    term(TRANSVERSE, 1128.2319447, -0.5598, 1.1643),
                    term(NORMAL, 1129.3687800, -0.2088, -1.0201),
                    term(TRANSVERSE, 0.5240207, -0.2820, -0.8969),
                    term(TRANSVERSE, 1129.2805461, 0.6391, -0.6683),
                    term(RADIAL, 1128.2319447, -0.5815, -0.2787),
                    term(TRANSVERSE, 0.0882339, -0.3444, 0.4866),
                    term(TRANSVERSE, 1.0480414, -0.0294, 0.5265),
                    term(NORMAL, 1127.7967180, -0.0734, 0.4645),
                    term(RADIAL, 1129.2805461, 0.3333, 0.3192),
                    term(NORMAL, 1128.4095326, -0.3785, 0.0730),
                    term(TRANSVERSE, 0.4357868, -0.2263, -0.1636),
                    term(TRANSVERSE, 1555.9055541, -0.1972, 0.0620),
                    term(TRANSVERSE, 0.1775878, -0.0957, -0.1311),
                    term(TRANSVERSE, 777.9527771, 0.0981, -0.1103),
                    term(TRANSVERSE, 1.5720620, 0.0350, 0.1158),
                    term(NORMAL, 1127.2726973, -0.0512, 0.0992)));

    static final PrecessingEllipse DEIMOS = new PrecessingEllipse(
            23457.41343873e3,
            0.0002691656555331,
            Math.toRadians(1.79674177353),
            new UniformAngle(259.3989250561, 285.1618890177),
            0,
            new UniformAngle(248.8253953196, 0.01804173386971),
            new UniformAngle(54.3228567396, -0.01807585579697),
            new UniformAngle(316.6573525771, -0.1055521346996 / DAYS_PER_CENTURY),
            new UniformAngle(53.52888177815, -0.06014559527674 / DAYS_PER_CENTURY),
            List.of(
                    term(TRANSVERSE, 0.0180814, -19.8507, 109.3676),
                    term(TRANSVERSE, 0.5240207, -2.8744, -9.1193),
                    term(NORMAL, 284.1138426, 3.4426, 5.0924),
                    term(TRANSVERSE, 131.4601966, -1.2324, 4.9526),
                    term(TRANSVERSE, 1.0480414, -0.3319, 4.8461),
                    term(TRANSVERSE, 285.1799653, -1.5888, 0.6269),
                    term(NORMAL, 285.6859047, -1.4434, -1.0347),
                    term(TRANSVERSE, 285.1618840, 1.3663, -0.9478),
                    term(RADIAL, 131.4601966, -1.3413, -0.3329),
                    term(NORMAL, 283.5898219, 0.3564, 1.2912),
                    term(NORMAL, 284.6378633, -0.0101, 1.2469),
                    term(NORMAL, 285.1438026, -0.9230, -0.9202),
                    term(TRANSVERSE, 1.5720620, 0.3357, 1.0344),
                    term(RADIAL, 285.1799653, -0.3192, -0.7943),
                    term(RADIAL, 285.1618840, 0.4659, 0.6823),
                    term(TRANSVERSE, 1.0661227, -0.1128, 0.7702)));

    private MarsMoons() {}

    private static PeriodicTerm term(int axis, double degreesPerDay, double cosKm, double sinKm) {
        UniformAngle phase = new UniformAngle(-Math.toDegrees(Math.atan2(sinKm, cosKm)), degreesPerDay);
        return new PeriodicTerm(axis, 1e3 * Math.hypot(cosKm, sinKm), phase);
    }
}
