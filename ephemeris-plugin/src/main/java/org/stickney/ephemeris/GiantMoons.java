package org.stickney.ephemeris;

import java.util.List;

/**
 * The Galilean moons and Titan, from the mean orbital elements that JPL's Solar System Dynamics group published for
 * them. The angles refer to each moon's Laplace plane, and are in degrees.
 */
final class GiantMoons {

    /** 1997-01-16 TT, the epoch of the Galilean moons' elements, in days from J2000. */
    private static final double GALILEAN_EPOCH = -1080.5;

    /** In degrees a day. */
    private static final double IO_MOTION = 203.4889583;

    private static final double EUROPA_MOTION = 101.3747242;

    /** The resonance of Io and Europa turns both their apsides with their conjunctions. */
    private static final double CONJUNCTIONS = 2 * EUROPA_MOTION - IO_MOTION;

    static final PrecessingEllipse IO = new Row(GALILEAN_EPOCH, 421_800, 0.0041, 84.129, 342.021, 0.036, 43.977)
            .moving(IO_MOTION, CONJUNCTIONS, -rate(7.420), 268.057, 64.495);

    static final PrecessingEllipse EUROPA = new Row(GALILEAN_EPOCH, 671_100, 0.0094, 88.970, 171.016, 0.466, 219.106)
            .moving(EUROPA_MOTION, CONJUNCTIONS, -rate(30.184), 268.084, 64.506);

    static final PrecessingEllipse GANYMEDE = new Row(
                    GALILEAN_EPOCH, 1_070_400, 0.0013, 192.417, 317.540, 0.177, 63.552)
            .moving(50.3176072, rate(63.549) - rate(132.654), -rate(132.654), 268.168, 64.543);

    static final PrecessingEllipse CALLISTO = new Row(
                    GALILEAN_EPOCH, 1_882_700, 0.0074, 52.643, 181.408, 0.192, 298.848)
            .moving(21.5710728, rate(205.75) - rate(338.82), -rate(338.82), 268.639, 64.749);

    static final PrecessingEllipse TITAN = new Row(0, 1_221_865, 0.0288, 180.532, 163.310, 0.306, 28.060)
            .moving(22.5769756, rate(352.12) - rate(704.60), -rate(704.60), 36.214, 83.949);

    private GiantMoons() {}

    /** In degrees a day, of an angle that turns once in so many years. */
    private static double rate(double years) {
        return 360 / (365.25 * years);
    }

    /** The elements at their epoch. */
    private record Row(
            double epoch,
            double kilometres,
            double eccentricity,
            double argument,
            double meanAnomaly,
            double inclination,
            double node) {

        /** With the rates of the mean longitude, the longitude of the periapsis and the node, and the plane's pole. */
        PrecessingEllipse moving(
                double motion, double apsides, double nodes, double rightAscension, double declination) {
            return new PrecessingEllipse(
                    1e3 * kilometres,
                    eccentricity,
                    Math.toRadians(inclination),
                    angle(node + argument + meanAnomaly, motion),
                    0,
                    angle(node + argument, apsides),
                    angle(node, nodes),
                    new UniformAngle(rightAscension, 0),
                    new UniformAngle(declination, 0),
                    List.of());
        }

        private UniformAngle angle(double degrees, double degreesPerDay) {
            return new UniformAngle((degrees - degreesPerDay * epoch) % 360, degreesPerDay);
        }
    }
}
