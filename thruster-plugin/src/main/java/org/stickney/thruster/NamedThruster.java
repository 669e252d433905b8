package org.stickney.thruster;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/**
 * A thruster's thrust (mN) and mass flow (mg/s), as polynomials in its input power (kW). The fits are those that NASA
 * publishes with its Evolutionary Mission Trajectory Generator (EMTG).
 */
record NamedThruster(
        double leastKilowatts, double greatestKilowatts, PolynomialFunction thrust, PolynomialFunction flow) {

    static final SortedMap<String, NamedThruster> ALL = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            "nstar",
                    of(0.525, 2.6, new double[] {26.337459, -51.694393, 90.486509, -36.720293, 5.145602}, new double[] {
                        2.506, -5.3568, 6.2539, -2.5372, 0.36985
                    }),
            "xips-25",
                    of(0.436, 5.03, new double[] {-0.3984, 35.3591, 1.4111, -0.4966, 0.0367}, new double[] {
                        0.8211, 0.0426, 0.5402, -0.1219, 0.0091
                    }),
            "bpt-4000-high-isp",
                    of(0.302, 4.839, new double[] {-7.181341, 72.030104, -9.517167, 1.637023, -0.095437}, new double[] {
                        1.244345, 3.743362, -0.80279, 0.148511, -0.008432
                    }),
            "bpt-4000-high-thrust",
                    of(0.302, 4.839, new double[] {-8.597025, 77.342132, -2.118891, -1.15094, 0.17387}, new double[] {
                        0.352444, 6.847936, -1.632373, 0.235144, -0.011949
                    }),
            "next-c-high-thrust",
                    of(0.64, 7.36, new double[] {11.9, 16.1, 11.4181412, -2.04053417, 0.101855017}, new double[] {
                        2.75956482, -1.71102132, 1.21670237, -0.207253445, 0.011021367
                    }),
            "next-c-high-isp",
                    of(
                            0.64,
                            7.36,
                            new double[] {3.68945763, 40.543251, -7.91621814, 1.72548416, -0.111563126},
                            new double[] {2.22052155, -0.180919262, 0.027771576, 0.029887398, -0.002913991}),
            "aeps",
                    of(
                            2.7,
                            13.1,
                            new double[] {150.425793, -84.9145941, 50.8811269, -7.55386372, 0.48451945, -0.0114744279},
                            new double[] {
                                -26.7251013, 21.6210801, -3.75871135, 0.306458349, -0.0112502819, 0.000137590778
                            }))));

    private static NamedThruster of(double least, double greatest, double[] thrust, double[] flow) {
        return new NamedThruster(least, greatest, new PolynomialFunction(thrust), new PolynomialFunction(flow));
    }
}
