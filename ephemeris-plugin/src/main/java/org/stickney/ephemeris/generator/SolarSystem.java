package org.stickney.ephemeris.generator;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;

/**
 * The equations of motion of the Sun, the planets, the Moon and three asteroids. Coordinates are barycentric, except
 * that the Moon's are geocentric to keep their precision. Not thread-safe.
 */
final class SolarSystem implements Dynamics {

    private final InitialConditions initial;
    private final PointMasses pointMasses;
    private final int sun;
    private final int earth;
    private final int moon;
    private final double sunMu;
    private final double earthMu;
    private final double moonMu;
    /** The bodies near enough to feel the Sun's oblateness. */
    private final int[] inner;

    private final double[] barycentricPosition;
    private final double[] barycentricVelocity;

    SolarSystem(InitialConditions initial) {
        this.initial = initial;
        double[] mu =
                initial.rows().stream().mapToDouble(InitialConditions.Row::mu).toArray();
        pointMasses = new PointMasses(mu, initial.indexOf(Body.PLUTO) + 1);
        sun = initial.indexOf(Body.SUN);
        earth = initial.indexOf(Body.EARTH);
        moon = initial.indexOf(Body.MOON);
        sunMu = mu[sun];
        earthMu = mu[earth];
        moonMu = mu[moon];
        inner = Stream.of(Body.MERCURY, Body.VENUS, Body.EARTH, Body.MOON, Body.MARS)
                .mapToInt(initial::indexOf)
                .toArray();
        barycentricPosition = new double[3 * mu.length];
        barycentricVelocity = new double[3 * mu.length];
    }

    State initialState(double epoch) {
        List<InitialConditions.Row> rows = initial.rows();
        int size = 3 * rows.size();
        State state = new State(epoch, new double[size], new double[size], new double[size]);
        for (int i = 0; i < rows.size(); i++) {
            add(state.position(), i, 1, rows.get(i).position());
            add(state.velocity(), i, 1, rows.get(i).velocity());
        }
        add(state.position(), moon, -1, vector(state.position(), earth));
        add(state.velocity(), moon, -1, vector(state.velocity(), earth));
        at(epoch).accelerate(state.position(), state.velocity(), state.acceleration());
        return state;
    }

    @Override
    public Field at(double time) {
        Figures figures = Figures.at(time);
        return (position, velocity, acceleration) -> accelerate(figures, position, velocity, acceleration);
    }

    private void accelerate(Figures figures, double[] position, double[] velocity, double[] acceleration) {
        toBarycentric(position, barycentricPosition);
        toBarycentric(velocity, barycentricVelocity);
        pointMasses.accelerate(barycentricPosition, barycentricVelocity, acceleration);

        Vector3D sunPosition = vector(position, sun);
        for (int body : inner) {
            Vector3D heliocentric = vector(barycentricPosition, body).subtract(sunPosition);
            add(acceleration, body, sunMu, Figures.ofSun(heliocentric));
        }
        add(acceleration, earth, -sunMu, figures.ofEarth(sunPosition.subtract(vector(position, earth))));

        Vector3D r = vector(position, moon);
        Vector3D mutual = figures.ofEarth(r)
                .add(figures.ofMoon(r))
                .add(moonMu / earthMu, figures.ofTide(r, vector(velocity, moon)))
                .add(pull(r).subtract(pull(vector(barycentricPosition, moon).subtract(vector(position, earth)))));
        add(acceleration, moon, earthMu, mutual);
        add(acceleration, earth, -moonMu, mutual);
        add(acceleration, moon, -1, vector(acceleration, earth));
    }

    /**
     * The inverse-square law. The Moon's barycentric position is rounded to 1e-13 of its distance from the Earth, so
     * their mutual pull is taken out as the point masses saw it, and put back from the geocentric position.
     */
    private static Vector3D pull(Vector3D r) {
        double square = r.getNormSq();
        return r.scalarMultiply(-1 / (square * Math.sqrt(square)));
    }

    private void toBarycentric(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
        add(to, moon, 1, vector(from, earth));
    }

    private static Vector3D vector(double[] vectors, int body) {
        return new Vector3D(vectors[3 * body], vectors[3 * body + 1], vectors[3 * body + 2]);
    }

    private static void add(double[] vectors, int body, double factor, Vector3D term) {
        vectors[3 * body] += factor * term.getX();
        vectors[3 * body + 1] += factor * term.getY();
        vectors[3 * body + 2] += factor * term.getZ();
    }
}
