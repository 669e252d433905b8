package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.QRDecomposition;

/**
 * Osculating minus mean slow elements at one end of an averaged spiral, against the true longitude. It is fitted to a
 * flight in the full dynamics, so it holds the short-period motion under every force, and at the far end all that
 * averaging has left out on the way. It starts as zero.
 */
final class ShortPeriod {
    /** The short-period motion under J2 has five, in the true longitude. */
    private static final int HARMONICS = 5;

    private static final int SCAN = 96;

    /** The size of an eccentricity or inclination vector above which its defect turns with it, as J2 makes it do. */
    private static final double TURNING = 0.02;

    private static final int SLOW = Equinoctial.SLOW;

    /** For each element, the cosine and the sine of each harmonic. */
    private double[][] series = new double[SLOW][2 * HARMONICS];

    /** The rest is the offset, plus the factor times the vector as complex numbers. */
    private final double[] offset = new double[SLOW];

    private final double[] factor = new double[SLOW];

    /** The part that depends on the longitude. */
    DerivativeStructure[] periodic(DerivativeStructure longitude) {
        DerivativeStructure[] sum = new DerivativeStructure[SLOW];
        for (int i = 0; i < SLOW; i++) {
            double[] derivatives = Arrays.copyOf(periodic(i, longitude.getValue()), longitude.getOrder() + 1);
            sum[i] = longitude.compose(derivatives);
        }
        return sum;
    }

    /** With its first two derivatives. */
    private double[] periodic(int element, double longitude) {
        double[] sum = new double[3];
        for (int k = 1; k <= HARMONICS; k++) {
            double a = series[element][2 * k - 2];
            double b = series[element][2 * k - 1];
            double cos = Math.cos(k * longitude);
            double sin = Math.sin(k * longitude);
            sum[0] += a * cos + b * sin;
            sum[1] += k * (b * cos - a * sin);
            sum[2] -= k * k * (a * cos + b * sin);
        }
        return sum;
    }

    /** Minus the part that depends on the mean elements. */
    DerivativeStructure[] minusSecular(DerivativeStructure[] mean) {
        DerivativeStructure[] minus = new DerivativeStructure[SLOW];
        minus[Equinoctial.LOG_AXIS] = mean[0].newInstance(-offset[Equinoctial.LOG_AXIS]);
        for (int x = Equinoctial.EX, y = x + 1; y < SLOW; x += 2, y += 2) {
            minus[x] = mean[x].linearCombination(-factor[x], mean[x], factor[y], mean[y])
                    .subtract(offset[x]);
            minus[y] = mean[x].linearCombination(-factor[y], mean[x], -factor[x], mean[y])
                    .subtract(offset[y]);
        }
        return minus;
    }

    /** Both parts together. */
    double[] at(double[] mean, double longitude) {
        DerivativeStructure[] minus = minusSecular(MeanRates.numbers(mean));
        double[] sum = new double[SLOW];
        Arrays.setAll(sum, i -> periodic(i, longitude)[0] - minus[i].getValue());
        return sum;
    }

    /**
     * Takes its shape from about a revolution of samples, and its level from one more.
     *
     * @param samples each with its true longitude, counted on without a jump, after the slow elements
     * @param level the same, for some mean elements
     */
    void fit(List<double[]> samples, double[] level, double[] mean) {
        double[][] basis = new double[samples.size()][2 * HARMONICS + 2];
        double[][] values = new double[samples.size()][];
        for (int s = 0; s < basis.length; s++) {
            double longitude = samples.get(s)[SLOW];
            for (int k = 1; k <= HARMONICS; k++) {
                basis[s][2 * k - 2] = Math.cos(k * longitude);
                basis[s][2 * k - 1] = Math.sin(k * longitude);
            }
            basis[s][2 * HARMONICS] = 1;
            basis[s][2 * HARMONICS + 1] = longitude - samples.get(0)[SLOW];
            values[s] = Arrays.copyOf(samples.get(s), SLOW);
        }
        series = new QRDecomposition(new Array2DRowRealMatrix(basis, false))
                .getSolver()
                .solve(new Array2DRowRealMatrix(values, false))
                .transpose()
                .getData();
        double[] rest = new double[SLOW];
        Arrays.setAll(rest, i -> level[i] - periodic(i, level[SLOW])[0]);
        offset[Equinoctial.LOG_AXIS] = rest[Equinoctial.LOG_AXIS];
        for (int x = Equinoctial.EX, y = x + 1; y < SLOW; x += 2, y += 2) {
            double square = mean[x] * mean[x] + mean[y] * mean[y] + TURNING * TURNING;
            factor[x] = (rest[x] * mean[x] + rest[y] * mean[y]) / square;
            factor[y] = (rest[y] * mean[x] - rest[x] * mean[y]) / square;
            offset[x] = rest[x] * TURNING * TURNING / square;
            offset[y] = rest[y] * TURNING * TURNING / square;
        }
    }

    /** The true longitudes at which the elements are furthest ahead of their means, as a costate prices them; the best first. */
    List<Double> peaks(double[] costate) {
        double[] ahead = new double[SCAN];
        for (int i = 0; i < SLOW; i++) {
            for (int k = 0; k < SCAN; k++) {
                ahead[k] += costate[i] * periodic(i, 2 * Math.PI * k / SCAN)[0];
            }
        }
        return IntStream.range(0, SCAN)
                .filter(k -> ahead[k] >= ahead[(k + 1) % SCAN] && ahead[k] > ahead[(k + SCAN - 1) % SCAN])
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -ahead[k]))
                .map(k -> 2 * Math.PI * k / SCAN)
                .toList();
    }
}
