package org.stickney.ephemeris.body;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The Moon's mean-Earth body axes in ICRF, and the angle of its prime meridian, by the IAU model of 2009. */
public record LunarAxes(Vector3D x, Vector3D y, Vector3D z, double meridian) {

    /**
     * The arguments E1 to E13: phase and degrees per day, then the amplitudes in right ascension (sine), declination
     * (cosine) and prime meridian (sine).
     */
    private static final double[][] TERMS = {
        {125.045, -0.0529921, -3.8787, 1.5419, 3.5610},
        {250.089, -0.1059842, -0.1204, 0.0239, 0.1208},
        {260.008, 13.0120009, 0.0700, -0.0278, -0.0642},
        {176.625, 13.3407154, -0.0172, 0.0068, 0.0158},
        {357.529, 0.9856003, 0, 0, 0.0252},
        {311.589, 26.4057084, 0.0072, -0.0029, -0.0066},
        {134.963, 13.0649930, 0, 0.0009, -0.0047},
        {276.617, 0.3287146, 0, 0, -0.0046},
        {34.226, 1.7484877, 0, 0, 0.0028},
        {15.134, -0.1589763, -0.0052, 0.0008, 0.0052},
        {119.743, 0.0036096, 0, 0, 0.0040},
        {239.961, 0.1643573, 0, 0, 0.0019},
        {25.053, 12.9590088, 0.0043, -0.0009, -0.0044}
    };

    /** The axes at a time in days of TDB from J2000. */
    public static LunarAxes at(double days) {
        double centuries = days / 36525;
        double rightAscension = 269.9949 + 0.0031 * centuries;
        double declination = 66.5392 + 0.0130 * centuries;
        double meridian = 38.3213 + 13.17635815 * days - 1.4e-12 * days * days;
        for (double[] term : TERMS) {
            SinCos argument = FastMath.sinCos(Math.toRadians(term[0] + term[1] * days));
            rightAscension += term[2] * argument.sin();
            declination += term[3] * argument.cos();
            meridian += term[4] * argument.sin();
        }
        Vector3D z = new Vector3D(Math.toRadians(rightAscension), Math.toRadians(declination));
        Vector3D node = Vector3D.PLUS_K.crossProduct(z).normalize();
        SinCos turn = FastMath.sinCos(Math.toRadians(meridian));
        Vector3D x = new Vector3D(turn.cos(), node, turn.sin(), z.crossProduct(node));
        return new LunarAxes(x, z.crossProduct(x), z, Math.toRadians(meridian));
    }
}
