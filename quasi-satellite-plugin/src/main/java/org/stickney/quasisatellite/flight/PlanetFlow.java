package org.stickney.quasisatellite.flight;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.time.Dates;
import org.stickney.quasisatellite.search.Splitting;

/**
 * Integrates a coast about a planet, with its J2, a moon and the Sun. Steps are equal, so the ephemeris is read once
 * for all the trial flights.
 *
 * <p>For shared forces the origin is the moon, and it falls as these forces would have it. Only their difference between
 * the spacecraft and the moon then acts, and whatever else is in the ephemeris moves both alike.
 */
final class PlanetFlow {
    private static final int STAGES = Splitting.STAGES;

    // Where a kick's row holds each vector. FALL is the acceleration of the origin.
    private static final int MOON = 0;
    private static final int SUN = 3;
    private static final int POLE = 6;
    private static final int ORIGIN = 9;
    private static final int FALL = 12;

    private final MoonOrbit orbit;
    private final int steps;
    private final double step;
    private final double sunMu;
    private final double bulge;
    private final boolean aboutMoon;
    private final double[][] kicks;
    private final Node[] nodes;

    PlanetFlow(MoonOrbit orbit, Ephemeris ephemeris, Overflight overflight, int steps) {
        AbsoluteDate date = overflight.date();
        double duration = overflight.duration();
        aboutMoon = overflight.forces() == Overflight.Forces.SHARED;
        this.orbit = orbit;
        this.steps = steps;
        step = duration / steps;
        BodyConstants planet = orbit.planetConstants();
        bulge = 1.5 * orbit.j2() * planet.mu() * planet.radius() * planet.radius();
        boolean sunlit = !orbit.planet().equals(Body.SUN);
        sunMu = sunlit ? ephemeris.constants(Body.SUN).mu() : 0;
        Track moon = ephemeris.track(orbit.body(), orbit.planet());
        Track sun = sunlit ? ephemeris.track(Body.SUN, orbit.planet()) : moon;
        Vector3D firstPole = bulge == 0 ? Vector3D.PLUS_K : ephemeris.pole(orbit.planet(), date);
        Vector3D lastPole = bulge == 0 ? Vector3D.PLUS_K : ephemeris.pole(orbit.planet(), date.shiftedBy(duration));

        double start = Dates.tdbSeconds(date);
        double[] times = IntStream.range(0, STAGES).mapToDouble(Splitting::time).toArray();
        kicks = new double[steps * STAGES + 1][];
        for (int i = 0; i < kicks.length; i++) {
            int node = i / STAGES;
            double share = (node + times[i % STAGES]) / steps;
            double t = start + share * duration;
            kicks[i] = row(position(moon, t), position(sun, t), new Vector3D(1 - share, firstPole, share, lastPole));
        }
        nodes = new Node[steps + 1];
        Arrays.setAll(nodes, node -> node(moon, start + node * step));
    }

    double step() {
        return step;
    }

    double stepsPerRevolution() {
        return orbit.period() / step;
    }

    /** @param moonMu the moon's pull on what flies: zero to follow the moon itself */
    FlownPath fly(PVCoordinates start, int revolutions, double moonMu) {
        int last = (int) Math.min(steps, Math.ceil(revolutions * stepsPerRevolution()));
        double[][] states = new double[last + 1][];
        double[][] offsets = new double[3][last + 1];
        double[] state = MathArrays.ebeSubtract(
                MathArrays.concatenate(
                        start.getPosition().toArray(), start.getVelocity().toArray()),
                nodes[0].origin());
        for (int node = 0; node <= last; node++) {
            if (node > 0) {
                advance(state, node - 1, moonMu);
            }
            states[node] = MathArrays.ebeAdd(state, nodes[node].origin());
            Vector3D offset =
                    new Vector3D(states[node][0], states[node][1], states[node][2]).subtract(nodes[node].moon());
            for (int axis = 0; axis < 3; axis++) {
                offsets[axis][node] = offset.dotProduct(nodes[node].axes().get(axis));
            }
        }
        return new FlownPath(states, offsets, stepsPerRevolution());
    }

    private void advance(double[] state, int node, double moonMu) {
        for (int stage = 0; stage < STAGES; stage++) {
            kick(state, kicks[node * STAGES + stage], step * Splitting.kick(stage), moonMu);
            for (int i = 0; i < 3; i++) {
                state[i] += step * Splitting.drift(stage) * state[3 + i];
            }
        }
        kick(state, kicks[(node + 1) * STAGES], step * Splitting.kick(STAGES), moonMu);
    }

    private void kick(double[] state, double[] row, double length, double moonMu) {
        double square = 0;
        double toMoon = 0;
        double toSun = 0;
        double height = 0;
        for (int i = 0; i < 3; i++) {
            double r = state[i] + row[ORIGIN + i];
            square += r * r;
            toMoon += (row[MOON + i] - r) * (row[MOON + i] - r);
            toSun += (row[SUN + i] - r) * (row[SUN + i] - r);
            height += row[POLE + i] * r;
        }
        double inverseCube = inverseCube(square);
        double oblate = bulge * inverseCube / square;
        double inward = orbit.planetConstants().mu() * inverseCube + oblate * (1 - 5 * height * height / square);
        double byMoon = moonMu == 0 ? 0 : moonMu * inverseCube(toMoon);
        double bySun = sunMu == 0 ? 0 : sunMu * inverseCube(toSun);
        for (int i = 0; i < 3; i++) {
            double r = state[i] + row[ORIGIN + i];
            state[3 + i] += length
                    * (byMoon * (row[MOON + i] - r)
                            + bySun * (row[SUN + i] - r)
                            - inward * r
                            - 2 * oblate * height * row[POLE + i]
                            - row[FALL + i]);
        }
    }

    private double[] row(Vector3D moon, Vector3D sun, Vector3D pole) {
        Vector3D origin = aboutMoon ? moon : Vector3D.ZERO;
        double[] row =
                MathArrays.concatenate(moon.toArray(), sun.toArray(), pole.toArray(), origin.toArray(), new double[3]);
        if (aboutMoon) {
            double[] atRest = new double[6];
            kick(atRest, row, 1, 0);
            System.arraycopy(atRest, 3, row, FALL, 3);
        } else {
            Vector3D fall = new Vector3D(
                    orbit.constants().mu() * inverseCube(moon.getNormSq()),
                    moon,
                    sunMu * inverseCube(sun.getNormSq()),
                    sun);
            System.arraycopy(fall.toArray(), 0, row, FALL, 3);
        }
        return row;
    }

    private static Vector3D position(Track track, double tdbSeconds) {
        double[] out = new double[3];
        track.evaluate(tdbSeconds, 0, out);
        return new Vector3D(out);
    }

    private Node node(Track moon, double tdbSeconds) {
        double[] out = new double[6];
        moon.evaluate(tdbSeconds, 1, out);
        Vector3D position = new Vector3D(out[0], out[1], out[2]);
        Vector3D x = position.normalize();
        Vector3D z = x.crossProduct(new Vector3D(out[3], out[4], out[5])).normalize();
        return new Node(aboutMoon ? out : new double[6], position, List.of(x, z.crossProduct(x), z));
    }

    private static double inverseCube(double square) {
        return 1 / (square * Math.sqrt(square));
    }

    /** The origin's state and the moon's position, both about the planet, and the axes of the moon's orbit. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Node(double[] origin, Vector3D moon, List<Vector3D> axes) {}
}
