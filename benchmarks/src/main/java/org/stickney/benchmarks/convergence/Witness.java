package org.stickney.benchmarks.convergence;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.optimizer.Toolkit;

/**
 * A flight at full thrust along the primer of random costates. It proves that its end can be reached, and since it
 * is an extremal of least time, its thrust is about the least that can do so. The solver never sees it.
 *
 * @param revolutions the turns that it makes
 * @param lowest its least distance from the centre
 */
record Witness(
        PVCoordinates start, PVCoordinates end, double thrust, double duration, double revolutions, double lowest) {
    static final double MASS = 1000;

    /** The flight spends a delta-v in a time. Empty if it escapes, falls in, or ends on a needle of an ellipse. */
    static Optional<Witness> fly(
            Toolkit toolkit, Dice dice, Body centre, PVCoordinates start, double deltaV, double duration, double isp) {
        double exhaust = isp * Constants.G0_STANDARD_GRAVITY;
        double thrust = -MASS * Math.expm1(-deltaV / exhaust) * exhaust / duration;
        Mission mission = Mission.builder("witness")
                .gravity(centre)
                .mass(MASS)
                .engine("engine", Engine.constant(thrust, isp))
                .depart(Place.state(centre, start))
                .reach(new Place.Anywhere())
                .build();
        Environment environment = new Environment(mission, toolkit.ephemeris(), List.of(centre), centre);
        Dynamics dynamics = new Dynamics(
                toolkit.forces().stream()
                        .flatMap(term -> term.bind(environment).stream())
                        .toList(),
                Optional.of(new Thrust(toolkit.thruster(mission, "engine"), 1, Optional.empty())));
        double mu = toolkit.ephemeris().constants(centre).mu();
        double[][] path = new double[400][Flow.SIZE];
        try {
            toolkit.propagator().open(dynamics, 1e-12).sample(0, duration, launch(dice, mu, start), path);
        } catch (PropagationException e) {
            return Optional.empty();
        }
        double turned = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < path.length; i++) {
            turned += Vector3D.angle(vector(path[i - 1], Flow.POSITION), vector(path[i], Flow.POSITION));
            lowest = Math.min(lowest, vector(path[i], Flow.POSITION).getNorm());
        }
        PVCoordinates end = new PVCoordinates(
                vector(path[path.length - 1], Flow.POSITION), vector(path[path.length - 1], Flow.VELOCITY));
        double eccentricity = new Vector3D(
                        1 / mu,
                        end.getVelocity().crossProduct(end.getMomentum()),
                        -1,
                        end.getPosition().normalize())
                .getNorm();
        return eccentricity < 0.8
                ? Optional.of(new Witness(start, end, thrust, duration, turned / (2 * Math.PI), lowest))
                : Optional.empty();
    }

    /** Costates that change the energy, the eccentricity and the plane in random shares. */
    private static double[] launch(Dice dice, double mu, PVCoordinates start) {
        Vector3D r = start.getPosition();
        Vector3D v = start.getVelocity();
        double distance = r.getNorm();
        double speed = Math.sqrt(mu / distance);
        double energy = dice.uniform(-1, 1);
        Vector3D spin = dice.direction().scalarMultiply(dice.uniform(0, 1) / distance);
        Vector3D shape = dice.direction().scalarMultiply(dice.uniform(0, 0.7) * speed / mu);
        // The gradients of energy E / speed + spin.h + shape.(v x h - mu r / |r|), which are constant on a coast.
        Vector3D position = new Vector3D(energy * mu / (speed * distance * distance * distance), r)
                .add(v.crossProduct(spin))
                .add(v.crossProduct(shape.crossProduct(v)))
                .add(new Vector3D(
                        -mu / distance, shape, mu * shape.dotProduct(r) / (distance * distance * distance), r));
        Vector3D velocity = new Vector3D(energy / speed, v)
                .add(spin.crossProduct(r))
                .add(start.getMomentum().crossProduct(shape))
                .add(shape.crossProduct(v).crossProduct(r));
        double[] z = new double[Flow.SIZE];
        System.arraycopy(r.toArray(), 0, z, Flow.POSITION, 3);
        System.arraycopy(v.toArray(), 0, z, Flow.VELOCITY, 3);
        z[Flow.MASS] = MASS;
        System.arraycopy(position.toArray(), 0, z, Flow.POSITION_COSTATE, 3);
        System.arraycopy(velocity.toArray(), 0, z, Flow.VELOCITY_COSTATE, 3);
        return z;
    }

    private static Vector3D vector(double[] z, int from) {
        return new Vector3D(z[from], z[from + 1], z[from + 2]);
    }
}
