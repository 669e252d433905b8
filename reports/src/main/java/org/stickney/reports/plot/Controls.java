package org.stickney.reports.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/** The quantities of the maximum principle along a flight. Each is NaN where it has no meaning. */
final class Controls {
    private final Flight flight;
    private final Map<String, Thruster> thrusters = new HashMap<>();
    private final Expansion thrust = new Expansion();
    private final Expansion massFlow = new Expansion();

    Controls(Flight flight) {
        this.flight = flight;
    }

    /** The engine that a step may use, whether or not it is on. */
    Optional<String> engine(Stretch stretch) {
        return step(stretch) instanceof Step.Powered step ? Optional.of(step.engine()) : Optional.empty();
    }

    /** c |p_v| / m - p_m, with the exhaust velocity c: what a kilogram of propellant gains, less what it costs. */
    double switchingFunction(Stretch stretch, Moment moment) {
        if (!(step(stretch) instanceof Step.Powered step)) {
            return Double.NaN;
        }
        evaluate(step.engine(), moment);
        return thrust.value() / massFlow.value() * primerAlongThrust(stretch, moment) / moment.mass()
                - moment.massCostate();
    }

    /** Less than the primer's size where a steering law holds the thrust to another direction. */
    private double primerAlongThrust(Stretch stretch, Moment moment) {
        if (moment.thrust().getNorm() > 0) {
            return moment.primer().dotProduct(moment.thrust().normalize());
        }
        if (step(stretch).steering() != SteeringLaw.TANGENTIAL) {
            return moment.primer().getNorm();
        }
        Body about = flight.mission().steeringCentre(stretch.step());
        Vector3D velocity = moment.velocity()
                .add(flight.state(moment.centre(), about, moment.time()).getVelocity());
        return Math.abs(moment.primer().dotProduct(velocity)) / velocity.getNorm();
    }

    /**
     * What 1 m/s costs from the impulse that is nearest in the timeline, outside the steps of finite thrust. An impulse
     * pays where the primer exceeds it.
     */
    double priceOfImpulse(Stretch stretch, Moment moment) {
        if (step(stretch) instanceof Step.Powered) {
            return Double.NaN;
        }
        List<Step> timeline = flight.mission().timeline();
        for (int distance = 0; distance < timeline.size(); distance++) {
            for (int index : new int[] {stretch.step() - distance, stretch.step() + distance}) {
                Step step = index >= 0 && index < timeline.size() ? timeline.get(index) : step(stretch);
                if (step instanceof Step.Impulse impulse) {
                    return price(impulse.engine(), moment);
                } else if (step instanceof Step.Impulses impulses) {
                    return price(impulses.engine(), moment);
                }
            }
        }
        return Double.NaN;
    }

    /**
     * Of the thrust from the velocity, in the plane of the motion and away from the centre. It is between -90 and 270
     * degrees, so that neither a push nor a braking burn lies on the cut.
     */
    static double inPlaneAngle(Moment moment) {
        if (moment.thrust().getNorm() == 0) {
            return Double.NaN;
        }
        Vector3D outward = moment.velocity().crossProduct(normal(moment));
        double angle = Math.toDegrees(Math.atan2(
                moment.thrust().dotProduct(outward) / outward.getNorm(),
                moment.thrust().dotProduct(moment.velocity())
                        / moment.velocity().getNorm()));
        return angle < -90 ? angle + 360 : angle;
    }

    /** Of the thrust from the plane of the motion, toward the angular momentum, in degrees. */
    static double outOfPlaneAngle(Moment moment) {
        Vector3D normal = normal(moment);
        double sine = moment.thrust().dotProduct(normal)
                / (normal.getNorm() * moment.thrust().getNorm());
        return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))));
    }

    private static Vector3D normal(Moment moment) {
        return moment.position().crossProduct(moment.velocity());
    }

    private double price(Optional<String> engine, Moment moment) {
        double exhaustVelocity = engine.isPresent()
                ? thruster(engine.get()).exhaustVelocity().orElse(Double.NaN)
                : Double.POSITIVE_INFINITY;
        return moment.massCostate() * moment.mass() / exhaustVelocity
                + (flight.mission().objective() == Objective.MIN_DELTA_V ? 1 : 0);
    }

    private Step step(Stretch stretch) {
        return flight.mission().timeline().get(stretch.step());
    }

    private void evaluate(String engine, Moment moment) {
        Thruster thruster = thruster(engine);
        Vector3D fromSun = thruster.isConstant() ? moment.position() : flight.position(moment, Body.SUN);
        thruster.evaluate(moment.time(), fromSun.toArray(), thrust, massFlow);
    }

    private Thruster thruster(String engine) {
        Thruster thruster = thrusters.get(engine);
        if (thruster == null) {
            thruster = flight.toolkit().thruster(flight.mission(), engine);
            thrusters.put(engine, thruster);
        }
        return thruster;
    }
}
