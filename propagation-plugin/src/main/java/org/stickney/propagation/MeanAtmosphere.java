package org.stickney.propagation;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.ephemeris.TrackSum;
import org.stickney.api.time.Dates;

/**
 * Orekit's NRLMSISE-00 at a steady solar activity, averaged over the globe and the year. The costate equations need two
 * smooth derivatives of the density, so its logarithm is held as one Chebyshev series in the height above the ellipsoid.
 */
final class MeanAtmosphere implements Atmosphere {

    static final double RADIUS = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;

    /** The polar radius is less by this. */
    static final double FLATTENED = RADIUS * Constants.WGS84_EARTH_FLATTENING;

    static final double SPIN = Constants.WGS84_EARTH_ANGULAR_VELOCITY;

    /** The model ends in a constant density of hydrogen, which exp(-(h / FADE)^4) takes away: by 0.2% at 1000 km. */
    private static final double FADE = 5e6;

    /** The height at which 1e-17 of that is left. */
    static final double TOP = 2.5 * FADE;

    /** The series is in (h - MIDDLE) / (h + MIDDLE), which spends most of its terms where the profile bends. */
    private static final double MIDDLE = 200e3;

    private static final int TERMS = 40;

    /** The samples of each of latitude, local time and season. */
    private static final int SAMPLES = 4;

    /** The series, and those of its first two derivatives. */
    private final double[][] series = new double[3][TERMS + 1];

    MeanAtmosphere(double solarFlux, double ap) {
        OneAxisEllipsoid earth = new OneAxisEllipsoid(RADIUS, Constants.WGS84_EARTH_FLATTENING, Frame.getRoot());
        // Only the local time is taken from the Sun, and all are sampled, so it may stand anywhere.
        Track still = TrackSum.of(List.of());
        NRLMSISE00 model = new NRLMSISE00(
                new Activity(solarFlux, ap),
                new TrackPosition(still, Vector3D.PLUS_I.scalarMultiply(Constants.IAU_2012_ASTRONOMICAL_UNIT)),
                earth,
                Dates.utc());
        for (int k = 0; k < TERMS; k++) {
            double angle = Math.PI * (k + 0.5) / TERMS;
            double logarithm = Math.log(average(model, earth, MIDDLE * (1 + Math.cos(angle)) / (1 - Math.cos(angle))));
            for (int n = 0; n < TERMS; n++) {
                series[0][n] += (n == 0 ? 1 : 2) * logarithm * Math.cos(n * angle) / TERMS;
            }
        }
        for (int order = 1; order < series.length; order++) {
            for (int n = TERMS - 1; n > 0; n--) {
                series[order][n - 1] = series[order][n + 1] + 2 * n * series[order - 1][n];
            }
            series[order][0] /= 2;
        }
    }

    private static double average(NRLMSISE00 model, OneAxisEllipsoid earth, double height) {
        GaussIntegrator sines = new GaussIntegratorFactory().legendre(SAMPLES);
        double sum = 0;
        for (int season = 0; season < SAMPLES; season++) {
            AbsoluteDate date = Dates.ofTdbSeconds(season * Constants.JULIAN_YEAR / SAMPLES);
            for (int hour = 0; hour < SAMPLES; hour++) {
                double longitude = 2 * Math.PI * (hour + (double) season / SAMPLES) / SAMPLES;
                sum += sines.integrate(sine -> model.getDensity(
                        date, earth.transform(new GeodeticPoint(Math.asin(sine), longitude, height)), Frame.getRoot()));
            }
        }
        return sum / (2 * SAMPLES * SAMPLES);
    }

    /** Writes ln(density), and its derivatives in the height up to an order of 2. Below the surface it is constant. */
    void logarithm(double height, int order, double[] out) {
        double h = Math.max(0, height);
        double x = (h - MIDDLE) / (h + MIDDLE);
        double stretch = height > 0 ? 2 * MIDDLE / ((h + MIDDLE) * (h + MIDDLE)) : 0;
        double share = h / FADE;
        out[0] = sum(series[0], x) - share * share * share * share;
        if (order > 0) {
            double slope = sum(series[1], x);
            out[1] = slope * stretch - 4 * share * share * share / FADE;
            if (order > 1) {
                out[2] = stretch * (sum(series[2], x) * stretch - 2 * slope / (h + MIDDLE))
                        - 12 * share * share / (FADE * FADE);
            }
        }
    }

    /** By Clenshaw's recurrence. */
    private static double sum(double[] coefficients, double x) {
        double next = 0;
        double afterNext = 0;
        for (int n = TERMS - 1; n > 0; n--) {
            double own = coefficients[n] + 2 * x * next - afterNext;
            afterNext = next;
            next = own;
        }
        return coefficients[0] + x * next - afterNext;
    }

    @Override
    public Frame getFrame() {
        return Frame.getRoot();
    }

    @Override
    public double getDensity(AbsoluteDate date, Vector3D position, Frame frame) {
        double[] out = new double[1];
        logarithm(
                position.getNorm() - RADIUS + FLATTENED * position.getZ() * position.getZ() / position.getNormSq(),
                0,
                out);
        return Math.exp(out[0]);
    }

    /** It is exact to the second derivative. */
    @Override
    public <T extends CalculusFieldElement<T>> T getDensity(
            FieldAbsoluteDate<T> date, FieldVector3D<T> position, Frame frame) {
        T height = position.getNorm()
                .subtract(RADIUS)
                .add(position.getZ().square().divide(position.getNormSq()).multiply(FLATTENED));
        double[] out = new double[3];
        logarithm(height.getReal(), 2, out);
        T change = height.subtract(height.getReal());
        return change.multiply(out[2] / 2)
                .add(out[1])
                .multiply(change)
                .add(out[0])
                .exp();
    }

    @Override
    public Vector3D getVelocity(AbsoluteDate date, Vector3D position, Frame frame) {
        return Vector3D.PLUS_K.crossProduct(position).scalarMultiply(SPIN);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getVelocity(
            FieldAbsoluteDate<T> date, FieldVector3D<T> position, Frame frame) {
        return FieldVector3D.crossProduct(Vector3D.PLUS_K, position).scalarMultiply(SPIN);
    }

    /** The same on every day. */
    record Activity(double solarFlux, double ap) implements NRLMSISE00InputParameters {

        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return solarFlux;
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return solarFlux;
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return new double[] {ap, ap, ap, ap, ap, ap, ap};
        }
    }
}
