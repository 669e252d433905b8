package org.stickney.benchmarks.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.orekit.utils.PVCoordinates;

/**
 * A bang-bang extremal about one point mass, flown backwards from its final state and costates. Whatever state it
 * starts from, it meets every first-order condition of the transfer from there. Time runs from 0 to the duration.
 */
public final class Extremal {
    // The integrated vector: position, velocity, mass, their costates, and the angle swept.
    private static final int R = 0;
    private static final int V = 3;
    private static final int M = 6;
    private static final int PR = 7;
    private static final int PV = 10;
    private static final int PM = 13;
    private static final int ANGLE = 14;

    /** Points for sampling the path, and checks of the switching function. */
    private static final int SAMPLES = 500;

    /** More switches than this are taken for chattering. */
    private static final int MOST_ARCS = 40;

    private final double acceleration;
    private final double exhaustSpeed;
    private final DenseOutputModel path = new DenseOutputModel();
    private final List<Burn> burns = new ArrayList<>();
    private double[] start = new double[0];

    /** A time for which the engine is on. */
    public record Burn(double start, double end) {}

    private Extremal(double acceleration, double exhaustSpeed) {
        this.acceleration = acceleration;
        this.exhaustSpeed = exhaustSpeed;
    }

    /**
     * Flies back from a final mass of 1. Empty if the flight chatters or falls into the centre.
     *
     * @param costates those of the position and the velocity at the end
     * @param threshold the primer's magnitude above which the engine is on at the end; 0 for least time
     * @param acceleration that of the engine at the final mass
     */
    public static Optional<Extremal> endingAt(
            double mu,
            PVCoordinates end,
            PVCoordinates costates,
            double threshold,
            double acceleration,
            double exhaustSpeed,
            double duration) {
        double[] z = new double[ANGLE + 1];
        put(z, R, end.getPosition());
        put(z, V, end.getVelocity());
        put(z, PR, costates.getPosition());
        put(z, PV, costates.getVelocity());
        z[M] = 1;
        z[PM] = threshold * exhaustSpeed;
        Extremal extremal = new Extremal(acceleration, exhaustSpeed);
        try {
            return extremal.flyBack(mu, new ODEState(duration, z)) ? Optional.of(extremal) : Optional.empty();
        } catch (MathRuntimeException e) {
            return Optional.empty();
        }
    }

    private boolean flyBack(double mu, ODEState end) {
        ODEState state = end;
        boolean on = switching(end.getPrimaryState()) > 0;
        for (int arc = 0; arc < MOST_ARCS; arc++) {
            double thrust = on ? acceleration : 0;
            double sign = on ? -1 : 1;
            DenseOutputModel piece = new DenseOutputModel();
            ODEStateAndDerivative stop = Flight.until(
                    (time, z) -> rates(mu, thrust, z),
                    state,
                    0,
                    z -> sign * switching(z),
                    end.getTime() / SAMPLES,
                    List.of(piece));
            path.append(piece);
            if (on) {
                burns.add(0, new Burn(stop.getTime(), state.getTime()));
            }
            if (stop.getTime() <= 1e-9 * end.getTime()) {
                start = stop.getPrimaryState();
                return true;
            }
            state = stop;
            on = !on;
        }
        return false;
    }

    private double switching(double[] z) {
        return vector(z, PV).getNorm() * exhaustSpeed / z[M] - z[PM];
    }

    /** Lawden's equations, for H = p_r·v + p_v·g + T |p_v| / m − p_m T / c. */
    private double[] rates(double mu, double thrust, double[] z) {
        Vector3D r = vector(z, R);
        Vector3D primer = vector(z, PV);
        double pull = mu / (r.getNormSq() * r.getNorm());
        double[] rates = new double[z.length];
        put(rates, R, vector(z, V));
        put(rates, V, new Vector3D(-pull, r, thrust / (z[M] * primer.getNorm()), primer));
        put(rates, PR, new Vector3D(pull, primer, -3 * pull * r.dotProduct(primer) / r.getNormSq(), r));
        put(rates, PV, vector(z, PR).negate());
        rates[M] = -thrust / exhaustSpeed;
        rates[PM] = thrust * primer.getNorm() / (z[M] * z[M]);
        rates[ANGLE] = r.crossProduct(vector(z, V)).getNorm() / r.getNormSq();
        return rates;
    }

    public PVCoordinates start() {
        return new PVCoordinates(vector(start, R), vector(start, V));
    }

    /** In order of time. */
    public List<Burn> burns() {
        return List.copyOf(burns);
    }

    /** Of the engine, at the initial mass. */
    public double initialAcceleration() {
        return acceleration / start[M];
    }

    /** As a share of the initial mass. */
    public double propellant() {
        return 1 - 1 / start[M];
    }

    public double deltaV() {
        return exhaustSpeed * Math.log(start[M]);
    }

    public double revolutions() {
        return -start[ANGLE] / (2 * Math.PI);
    }

    public Vector3D primer(double time) {
        return vector(path.getInterpolatedState(time).getPrimaryState(), PV);
    }

    /** The least distance from the centre, among the samples. */
    public double lowest() {
        double[] distances = new double[SAMPLES + 1];
        Arrays.setAll(
                distances,
                i -> vector(
                                path.getInterpolatedState(path.getInitialTime() * i / SAMPLES)
                                        .getPrimaryState(),
                                R)
                        .getNorm());
        return Arrays.stream(distances).min().orElseThrow();
    }

    private static Vector3D vector(double[] z, int from) {
        return new Vector3D(z[from], z[from + 1], z[from + 2]);
    }

    private static void put(double[] z, int from, Vector3D vector) {
        System.arraycopy(vector.toArray(), 0, z, from, 3);
    }
}
