package org.stickney.ephemeris.body;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.time.Dates;

/**
 * North poles from the 2009 models of the IAU working group on rotational elements, and from Dawn for Ceres and Vesta. Orekit has most of them, but hands
 * them out only with a JPL data file.
 */
public final class Poles {

    /** The tilt of the J2000 ecliptic to the ICRF equator, 84381.448 arcseconds, as in SPICE's ECLIPJ2000. */
    public static final double OBLIQUITY = Math.toRadians(84381.448 / 3600);

    /** Phase and degrees per century, then the amplitudes in right ascension (sine) and declination (cosine). */
    private static final double[][] JUPITER_TERMS = {
        {99.360714, 4850.4046, 0.000117, 0.000050},
        {175.895369, 1191.9605, 0.000938, 0.000404},
        {300.323162, 262.5475, 0.001432, 0.000617},
        {114.012305, 6070.2476, 0.000030, -0.000013},
        {49.511251, 64.3000, 0.002150, 0.000926}
    };

    private static final double[][] IO_TERMS = {{283.90, 4850.7, 0.094, 0.040}, {355.80, 1191.3, 0.024, 0.011}};

    private static final double[][] EUROPA_TERMS = {
        {355.80, 1191.3, 1.086, 0.468},
        {119.90, 262.1, 0.060, 0.026},
        {229.80, 64.3, 0.015, 0.007},
        {352.25, 2382.6, 0.009, 0.002}
    };

    private static final double[][] GANYMEDE_TERMS = {
        {355.80, 1191.3, -0.037, -0.016}, {119.90, 262.1, 0.431, 0.186}, {229.80, 64.3, 0.091, 0.039}
    };

    private static final double[][] CALLISTO_TERMS = {
        {119.90, 262.1, -0.068, -0.029}, {229.80, 64.3, 0.590, 0.254}, {113.35, 6070.0, 0.010, -0.004}
    };

    private static final double[] NEPTUNE_TERM = {357.85, 52.316, 0.70, -0.51};
    private static final double[] PHOBOS_TERM = {169.51, -0.4357640 * 36525, 1.79, -1.08};
    private static final double[] DEIMOS_TERM = {53.47, -0.0181510 * 36525, 2.98, -1.78};

    private Poles() {}

    /** The pole that {@code Ephemeris.pole} describes. */
    public static Vector3D of(Body body, AbsoluteDate date) {
        double days = Dates.tdbSeconds(date) / 86400;
        double t = days / 36525;
        return switch (PlanetSystems.planetOf(body).orElse(body).name()) {
            case "sun", "solar-system-barycentre" -> new Vector3D(0, -Math.sin(OBLIQUITY), Math.cos(OBLIQUITY));
            case "earth" -> Vector3D.PLUS_K;
            case "moon" -> LunarAxes.at(days).z();
            case "mercury" -> pole(281.0097 - 0.0328 * t, 61.4143 - 0.0049 * t, t);
            case "venus" -> pole(272.76, 67.16, t);
            case "mars" -> pole(317.68143 - 0.1061 * t, 52.88650 - 0.0609 * t, t);
            case "phobos" -> pole(317.68 - 0.108 * t, 52.90 - 0.061 * t, t, PHOBOS_TERM);
            case "deimos" -> pole(316.65 - 0.108 * t, 53.52 - 0.061 * t, t, DEIMOS_TERM);
            case "jupiter" -> pole(268.056595 - 0.006499 * t, 64.495303 + 0.002413 * t, t, JUPITER_TERMS);
            case "io" -> pole(268.05 - 0.009 * t, 64.50 + 0.003 * t, t, IO_TERMS);
            case "europa" -> pole(268.08 - 0.009 * t, 64.51 + 0.003 * t, t, EUROPA_TERMS);
            case "ganymede" -> pole(268.20 - 0.009 * t, 64.57 + 0.003 * t, t, GANYMEDE_TERMS);
            case "callisto" -> pole(268.72 - 0.009 * t, 64.83 + 0.003 * t, t, CALLISTO_TERMS);
            case "titan" -> pole(39.4827, 83.4279, t);
            case "ceres" -> pole(291.418, 66.764, t);
            case "vesta" -> pole(309.031, 42.235, t);
            case "saturn" -> pole(40.589 - 0.036 * t, 83.537 - 0.004 * t, t);
            case "uranus" -> pole(257.311, -15.175, t);
            case "neptune" -> pole(299.36, 43.46, t, NEPTUNE_TERM);
            case "pluto" -> pole(132.993, -6.163, t);
            default -> throw new InputException("the equator of " + body + " is not known");
        };
    }

    private static Vector3D pole(double meanRightAscension, double meanDeclination, double t, double[]... terms) {
        double rightAscension = meanRightAscension;
        double declination = meanDeclination;
        for (double[] term : terms) {
            double angle = Math.toRadians(term[0] + term[1] * t);
            rightAscension += term[2] * Math.sin(angle);
            declination += term[3] * Math.cos(angle);
        }
        return new Vector3D(Math.toRadians(rightAscension), Math.toRadians(declination));
    }
}
