package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;

/**
 * One step of the timeline, compiled: a phase or an event of the {@link PhaseGraph}.
 *
 * @param kind the step's key in a mission file
 * @param duration zero for an event
 * @param throttle the factor on the engine of a powered step
 * @param around the body near which the step is flown
 * @param maxDistance from {@code around}; infinite if there is no limit
 * @param shadows the bodies in whose shadows the engine is off
 * @param dropped the mass of a plain drop
 */
public record Activity(
        String kind,
        Control control,
        Bounds duration,
        Optional<String> engine,
        double throttle,
        SteeringLaw steering,
        OptionalInt revolutions,
        Optional<Body> around,
        double maxDistance,
        List<Body> shadows,
        Optional<Target> target,
        Separation separation,
        double dropped) {
    /** How mass leaves, other than as propellant. */
    public enum Separation {
        NONE,
        /** A given mass. */
        DROP,
        /** A stage, whose mass depends on what was burned from it. */
        JETTISON,
        /** The payload. */
        RELEASE
    }

    static Activity of(Step step) {
        Span span = step instanceof Step.Timed timed ? timed.span() : Span.lasting(0);
        return new Activity(
                step.kind(),
                control(step),
                span.duration(),
                engine(step),
                step instanceof Step.Powered powered ? powered.throttle() : 1,
                step.steering(),
                step instanceof Step.Cruise cruise ? cruise.revolutions() : OptionalInt.empty(),
                span.around(),
                span.maxDistance(),
                span.shadows(),
                step instanceof Step.Target target ? Optional.of(Target.of(target)) : Optional.empty(),
                separation(step),
                step instanceof Step.Drop drop ? drop.mass() : 0);
    }

    private static Control control(Step step) {
        if (step instanceof Step.Powered) {
            return step instanceof Step.Burn ? Control.BURN : Control.CRUISE;
        }
        if (step instanceof Step.Impulses) {
            return Control.IMPULSES;
        }
        if (step instanceof Step.Timed) {
            return step instanceof Step.Stay ? Control.RIDE : Control.COAST;
        }
        return impulse(step).isPresent() ? Control.IMPULSE : Control.NONE;
    }

    private static Optional<Step.Impulse> impulse(Step step) {
        if (step instanceof Step.Flyby flyby) {
            return flyby.impulse();
        }
        return step instanceof Step.Impulse impulse ? Optional.of(impulse) : Optional.empty();
    }

    private static Optional<String> engine(Step step) {
        if (step instanceof Step.Powered powered) {
            return Optional.of(powered.engine());
        }
        return step instanceof Step.Impulses impulses
                ? impulses.engine()
                : impulse(step).flatMap(Step.Impulse::engine);
    }

    private static Separation separation(Step step) {
        if (step instanceof Step.Drop) {
            return Separation.DROP;
        }
        if (step instanceof Step.Jettison) {
            return Separation.JETTISON;
        }
        return step instanceof Step.Release ? Separation.RELEASE : Separation.NONE;
    }

    public boolean separates() {
        return separation != Separation.NONE;
    }

    /** Whether it changes the velocity between two targets. A flyby's own impulse belongs to the flyby. */
    public boolean manoeuvres() {
        return target.isEmpty() && (control.isPowered() || control.isImpulsive());
    }

    /** The body whose periapsis this step is, if it is a flyby. */
    public Optional<Body> flyby() {
        return target.filter(Target::isFlyby).flatMap(Target::around);
    }
}
