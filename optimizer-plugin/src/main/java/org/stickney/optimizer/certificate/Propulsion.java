package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/** A throttled engine, as seen from one centre. */
final class Propulsion {
    private static final Vector3D[] AT_REST = {Vector3D.ZERO, Vector3D.ZERO};

    private final Thruster thruster;
    private final double throttle;
    private final Aim aim;
    private final @Nullable Track centreFromSun;
    private final Expansion thrust = new Expansion();
    private final Expansion massFlow = new Expansion();

    /** A function of position and time, with its first derivatives. */
    record Varying(double value, Vector3D byPosition, double byTime) {}

    record Output(Varying thrust, Varying massFlow, Aim aim) {
        /** What the thrust earns in payoff each second. */
        double gain(Sample sample) {
            return thrust.value() * aim.leverage(sample) / sample.state().mass();
        }

        /** What the propellant costs in payoff each second. */
        double cost(Sample sample) {
            return massFlow.value() * sample.costate().mass();
        }
    }

    Propulsion(Thruster thruster, double throttle, @Nullable Track centreFromSun, Aim aim) {
        this.aim = aim;
        this.thruster = thruster;
        this.throttle = throttle;
        this.centreFromSun = centreFromSun;
    }

    Output at(double time, Vector3D position) {
        Vector3D[] centre = centreFromSun == null ? AT_REST : PointMasses.motion(centreFromSun, time, 1);
        thruster.evaluate(time, position.add(centre[0]).toArray(), thrust, massFlow);
        return new Output(throttled(thrust, centre[1]), throttled(massFlow, centre[1]), aim);
    }

    Aim aim() {
        return aim;
    }

    Output at(State state) {
        return at(state.time(), state.position());
    }

    /** The switching function over the size of its two terms: positive where thrust pays. */
    double switching(Sample sample) {
        Output output = at(sample.state());
        double size = Math.max(Math.abs(output.gain(sample)), Math.abs(output.cost(sample)));
        return size == 0 ? 0 : (output.gain(sample) - output.cost(sample)) / size;
    }

    private Varying throttled(Expansion full, Vector3D centreVelocity) {
        Vector3D gradient = new Vector3D(full.first(0), full.first(1), full.first(2));
        return new Varying(
                throttle * full.value(),
                gradient.scalarMultiply(throttle),
                throttle * (full.first(Expansion.TIME) + gradient.dotProduct(centreVelocity)));
    }
}
