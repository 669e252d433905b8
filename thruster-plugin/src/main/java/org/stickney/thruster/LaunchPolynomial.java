package org.stickney.thruster;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.stickney.api.condition.LaunchCurve;
import org.stickney.api.mission.Bounds;

/** A launcher's mass in kg, as a polynomial in C3 in km2/s2. */
record LaunchPolynomial(PolynomialFunction kilograms, Bounds c3, Bounds declination) implements LaunchCurve {

    static final double KM2_S2 = 1e6;

    /**
     * NASA's fits to the figures of its Launch Services Program, as published with its Evolutionary Mission Trajectory
     * Generator (EMTG): of 2018 for Atlas and Delta, and of 2024 for the others.
     */
    static final SortedMap<String, LaunchPolynomial> BUILT_IN =
            Collections.unmodifiableSortedMap(new TreeMap<>(Map.ofEntries(
                    Map.entry("falcon-9-rtls", fromTheCape(10, 1772.5, -89.5)),
                    Map.entry("falcon-9-asds", fromTheCape(10, 3303.33, -109.0)),
                    Map.entry("falcon-heavy-recovery", fromTheCape(60, 6628.79, -154.919, 0.840859)),
                    Map.entry("falcon-heavy-expendable", fromTheCape(100, 14964.1, -278.906, 2.0196, -0.00655333)),
                    Map.entry("vulcan-vc2", fromTheCape(60, 5909.4, -120.483, 0.547153)),
                    Map.entry("vulcan-vc4", fromTheCape(90, 8472.29, -137.47, 0.525343)),
                    Map.entry("vulcan-vc6", fromTheCape(100, 10832.4, -178.913, 0.994866, -0.00206551)),
                    Map.entry("new-glenn", fromTheCape(30, 7231.07, -172.702, -6.50714, 0.146667)),
                    Map.entry(
                            "atlas-v-401",
                            fromTheCape(
                                    60,
                                    3034.669922054189,
                                    -64.48021028098837,
                                    0.3574690697626631,
                                    -0.001436080419863095,
                                    2.5304020641252383e-05,
                                    -1.549419386562148e-07)),
                    Map.entry(
                            "atlas-v-551",
                            fromTheCape(
                                    60,
                                    6105.805467912235,
                                    -110.8508396908547,
                                    0.643768528817975,
                                    -0.00038548439502913404,
                                    -7.341992328621748e-06,
                                    1.301844486596309e-07)),
                    Map.entry(
                            "delta-iv-heavy",
                            fromTheCape(
                                    100,
                                    10184.852537207395,
                                    -187.5216614823031,
                                    1.574333936965983,
                                    -0.008901583128100484,
                                    2.587222168596527e-05,
                                    -1.568417449671798e-08)))));

    private static LaunchPolynomial fromTheCape(double greatestC3, double... coefficients) {
        return new LaunchPolynomial(
                new PolynomialFunction(coefficients),
                new Bounds(0, greatestC3 * KM2_S2),
                new Bounds(Math.toRadians(-28.5), Math.toRadians(28.5)));
    }

    /** A fit may turn anywhere beyond its range, so from 1 km2/s2 outside it goes on along its tangent. */
    @Override
    public DerivativeStructure mass(DerivativeStructure energy, DerivativeStructure angle) {
        DerivativeStructure x = energy.divide(KM2_S2);
        double nearest = new Bounds(c3.min() / KM2_S2 - 1, c3.max() / KM2_S2 + 1).clamp(x.getValue());
        return nearest == x.getValue()
                ? kilograms.value(x)
                : x.subtract(nearest)
                        .multiply(kilograms.polynomialDerivative().value(nearest))
                        .add(kilograms.value(nearest));
    }
}
