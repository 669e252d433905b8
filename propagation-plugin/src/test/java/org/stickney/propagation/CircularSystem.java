package org.stickney.propagation;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;

/** An analytic ephemeris, so that derivatives are exact: the Earth and Mars circle the Sun, the Earth wobbles, and poles precess. */
final class CircularSystem implements Ephemeris {
    static final double SUN_MU = 1.327e20;
    static final double EARTH_MU = 3.986e14;
    static final double MARS_MU = 4.283e13;

    private int evaluations;

    /** How often any track has been evaluated. */
    int evaluations() {
        return evaluations;
    }

    @Override
    public String id() {
        return "circles";
    }

    @Override
    public List<Body> bodies() {
        return List.of(Body.SUN, Body.EARTH, Body.MARS);
    }

    @Override
    public BodyConstants constants(Body body) {
        double mu = body.equals(Body.SUN) ? SUN_MU : body.equals(Body.EARTH) ? EARTH_MU : MARS_MU;
        return new BodyConstants(mu, 0, Optional.of(Body.SUN).filter(sun -> !sun.equals(body)));
    }

    @Override
    public Track track(Body target, Body centre) {
        return new Track() {
            @Override
            public void evaluate(double t, int order, double[] out) {
                evaluations++;
                for (int i = 0; i < 3 * order + 3; i++) {
                    out[i] = motion(target, t, i) - motion(centre, t, i);
                }
            }

            @Override
            public double start() {
                return Double.NEGATIVE_INFINITY;
            }

            @Override
            public double end() {
                return Double.POSITIVE_INFINITY;
            }
        };
    }

    @Override
    public Vector3D pole(Body body, AbsoluteDate date) {
        return new Vector3D(1e-7 * Dates.tdbSeconds(date), 1.1);
    }

    private static double motion(Body body, double t, int index) {
        if (body.equals(Body.EARTH)) {
            return circle(1.496e11, 1.991e-7, 0.4, t, index) + circle(4.67e6, 2.66e-6, 0.5, t, index);
        }
        return body.equals(Body.MARS) ? circle(2.279e11, 1.059e-7, 0.43, t, index) : 0;
    }

    private static double circle(double radius, double rate, double tilt, double t, int index) {
        int order = index / 3;
        double angle = rate * t + order * Math.PI / 2;
        double size = radius * Math.pow(rate, order);
        return switch (index % 3) {
            case 0 -> size * Math.cos(angle);
            case 1 -> size * Math.sin(angle) * Math.cos(tilt);
            default -> size * Math.sin(angle) * Math.sin(tilt);
        };
    }
}
