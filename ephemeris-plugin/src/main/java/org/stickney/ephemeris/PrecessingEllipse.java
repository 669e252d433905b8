package org.stickney.ephemeris;

import java.util.Arrays;
import java.util.List;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.track.Derivatives;
import org.stickney.ephemeris.track.Derivatives.Axis;

/**
 * A moon on a nearly circular ellipse whose apse and node turn in a slowly moving Laplace plane, with periodic
 * corrections. The offset is built in the radial, transverse and normal axes and turned to ICRF one angle at a time,
 * so all three time derivatives are exact. Longitudes count from the Laplace plane's node on the ICRF equator.
 *
 * @param semiMajorAxis m
 * @param inclination to the Laplace plane, rad
 * @param tidalAcceleration second derivative of the mean longitude, rad/s2
 */
record PrecessingEllipse(
        double semiMajorAxis,
        double eccentricity,
        double inclination,
        UniformAngle meanLongitude,
        double tidalAcceleration,
        UniformAngle periapsisLongitude,
        UniformAngle node,
        UniformAngle poleRightAscension,
        UniformAngle poleDeclination,
        List<PeriodicTerm> periodicTerms)
        implements Track {

    /** From an error of at most e, three Newton steps on Kepler's equation reach rounding for e up to 0.05. */
    private static final int KEPLER_STEPS = 3;

    /**
     * Adds amplitude times the cosine of the phase.
     *
     * @param axis 0 radial, 1 transverse, 2 normal
     */
    record PeriodicTerm(int axis, double amplitude, UniformAngle phase) {

        void addTo(double t, int order, double[] out) {
            double angle = phase.at(t);
            double rate = phase.rate();
            double value = amplitude * Math.cos(angle);
            double slope = order >= 1 ? -amplitude * rate * Math.sin(angle) : 0;
            for (int k = 0; k <= order; k++) {
                out[3 * k + axis] += (k % 2 == 0 ? value : slope) * (k < 2 ? 1 : -rate * rate);
            }
        }
    }

    @Override
    public void evaluate(double t, int order, double[] out) {
        Arrays.fill(out, 0, 3 * order + 3, 0);
        for (int i = 0; i < periodicTerms.size(); i++) {
            periodicTerms.get(i).addTo(t, order, out);
        }
        placeInOrbitPlane(t, order, out);
        Derivatives.rotate(out, order, Axis.X, inclination, 0);
        Derivatives.rotate(out, order, Axis.Z, node.at(t), node.rate());
        Derivatives.rotate(out, order, Axis.X, Math.PI / 2 - poleDeclination.at(t), -poleDeclination.rate());
        Derivatives.rotate(out, order, Axis.Z, Math.PI / 2 + poleRightAscension.at(t), poleRightAscension.rate());
    }

    /**
     * Adds the radius and turns by the argument of latitude. With M, E and f the mean, eccentric and true anomalies and
     * D = r / a = 1 - e cos E, the derivatives come from M' = D E' and D f' = sqrt(1 - e^2) E'. A digit in a name is
     * the order of a time derivative.
     */
    private void placeInOrbitPlane(double t, int order, double[] out) {
        double periapsis = periapsisLongitude.at(t);
        double mean = meanLongitude.at(t) + tidalAcceleration * t * t / 2 - periapsis;
        double mean1 = meanLongitude.rate() + tidalAcceleration * t - periapsisLongitude.rate();
        double anomaly = mean;
        for (int i = 0; i < KEPLER_STEPS; i++) {
            anomaly -= (anomaly - eccentricity * Math.sin(anomaly) - mean) / (1 - eccentricity * Math.cos(anomaly));
        }
        double eSin = eccentricity * Math.sin(anomaly);
        double eCos = eccentricity * Math.cos(anomaly);

        double d = 1 - eCos;
        double e1 = mean1 / d;
        double d1 = eSin * e1;
        double e2 = (tidalAcceleration - d1 * e1) / d;
        double d2 = eCos * e1 * e1 + eSin * e2;
        double e3 = -(d2 * e1 + 2 * d1 * e2) / d;
        double d3 = eSin * (e3 - e1 * e1 * e1) + 3 * eCos * e1 * e2;
        for (int k = 0; k <= order; k++) {
            out[3 * k] += semiMajorAxis * (k == 0 ? d : k == 1 ? d1 : k == 2 ? d2 : d3);
        }

        double axisRatio = Math.sqrt(1 - eccentricity * eccentricity);
        double f = anomaly + 2 * Math.atan(eSin / (axisRatio + d));
        double f1 = axisRatio * e1 / d;
        double f2 = (axisRatio * e2 - f1 * d1) / d;
        double f3 = (axisRatio * e3 - 2 * f2 * d1 - f1 * d2) / d;
        double latitudeRate = f1 + periapsisLongitude.rate() - node.rate();
        Derivatives.rotate(out, order, Axis.Z, f + periapsis - node.at(t), latitudeRate, f2, f3);
    }

    @Override
    public double start() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double end() {
        return Double.POSITIVE_INFINITY;
    }
}
