package org.stickney.thruster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.stickney.api.condition.LaunchCurve;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;

/** A launcher's mass by natural cubic splines, through a table against C3 or a grid against C3 and declination. */
final class LaunchTable implements LaunchCurve {

    static final String KEY = "table";

    private static final String C3 = "c3";
    private static final String DECLINATION = "declination";
    private static final String MASS = "mass";

    private final double[] energies;
    private final double[] angles;

    /** For each declination: the mass against C3, and the spline that is 1 there and 0 at the others. */
    private final List<PolynomialSplineFunction> masses = new ArrayList<>();

    private final List<PolynomialSplineFunction> weights = new ArrayList<>();

    LaunchTable(EngineParameters parameters) {
        Map<String, List<Parameter.Quantity>> columns =
                parameters.columns(KEY, "columns, as in {c3: [0 km2/s2, 10 km2/s2], mass: [3 t, 2 t]}");
        boolean gridded = columns.containsKey(DECLINATION);
        int count = columns.getOrDefault(MASS, List.of()).size();
        if (!columns.keySet().equals(gridded ? Set.of(C3, DECLINATION, MASS) : Set.of(C3, MASS))
                || columns.values().stream().anyMatch(column -> column.size() != count)) {
            throw parameters.mistake(KEY, "needs the columns c3 and mass, and perhaps declination, of equal length");
        }
        double[] c3 = parameters.column(KEY, C3, Dimension.SPECIFIC_ENERGY, "a C3, such as 10 km2/s2");
        double[] mass = parameters.column(KEY, MASS, Dimension.MASS, "a mass, such as 3000 kg");
        double[] declination = gridded
                ? parameters.column(KEY, DECLINATION, Dimension.ANGLE, "an angle, such as 20 deg")
                : new double[count];
        energies =
                Arrays.stream(c3).map(value -> value + 0.0).distinct().sorted().toArray();
        angles = Arrays.stream(declination)
                .map(value -> value + 0.0)
                .distinct()
                .sorted()
                .toArray();
        if (energies.length < 2 || (gridded && angles.length < 2) || energies.length * angles.length != count) {
            throw parameters.mistake(
                    KEY,
                    gridded
                            ? "needs one row for each pair of at least two values of c3 and two of declination"
                            : "needs at least two rows, each with its own c3");
        }
        double[][] grid = new double[angles.length][energies.length];
        for (int row = 0; row < count; row++) {
            double[] line = grid[Arrays.binarySearch(angles, declination[row] + 0.0)];
            int at = Arrays.binarySearch(energies, c3[row] + 0.0);
            if (mass[row] <= 0 || line[at] > 0) {
                throw parameters.mistake(
                        KEY + "." + MASS + "." + row,
                        mass[row] <= 0 ? "must be greater than zero" : "another row has the same c3 and declination");
            }
            line[at] = mass[row];
        }
        for (int j = 0; j < angles.length; j++) {
            masses.add(spline(energies, grid[j]));
            if (gridded) {
                double[] unit = new double[angles.length];
                unit[j] = 1;
                weights.add(spline(angles, unit));
            }
        }
    }

    private static PolynomialSplineFunction spline(double[] x, double[] y) {
        return x.length > 2 ? new SplineInterpolator().interpolate(x, y) : new LinearInterpolator().interpolate(x, y);
    }

    @Override
    public Bounds c3() {
        return new Bounds(energies[0], energies[energies.length - 1]);
    }

    @Override
    public Bounds declination() {
        return weights.isEmpty() ? Bounds.FREE : new Bounds(angles[0], angles[angles.length - 1]);
    }

    @Override
    public DerivativeStructure mass(DerivativeStructure c3, DerivativeStructure declination) {
        if (weights.isEmpty()) {
            return extended(masses.get(0), c3(), c3);
        }
        DerivativeStructure sum = c3.newInstance(0);
        for (int j = 0; j < angles.length; j++) {
            sum = sum.add(
                    extended(masses.get(j), c3(), c3).multiply(extended(weights.get(j), declination(), declination)));
        }
        return sum;
    }

    /** A natural spline has no curvature at its ends, so its tangents go on from it smoothly. */
    private static DerivativeStructure extended(PolynomialSplineFunction spline, Bounds range, DerivativeStructure x) {
        if (x.getValue() >= range.min() && x.getValue() <= range.max()) {
            return spline.value(x);
        }
        double end = x.getValue() < range.min() ? range.min() : range.max();
        return x.subtract(end)
                .multiply(spline.polynomialSplineDerivative().value(end))
                .add(spline.value(end));
    }
}
