package org.stickney.api.orekit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.events.Action;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.maneuvers.ImpulseManeuver;
import org.orekit.forces.maneuvers.Maneuver;
import org.orekit.forces.maneuvers.trigger.DateBasedManeuverTriggers;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.DateDetector;
import org.orekit.propagation.events.EventDetector;
import org.orekit.propagation.events.handlers.EventHandler;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;

/**
 * A solution's control, for an application's own numerical propagator to fly open loop. It serves one thread at a time.
 *
 * @param departure the state before anything is done
 * @param burns one for each stretch of smooth thrust
 * @param events an {@link ImpulseManeuver} for each impulse, and a detector that lowers the mass for each drop
 */
public record Maneuvers(SpacecraftState departure, List<Maneuver> burns, List<EventDetector> events) {
    /** Orekit skips an event at either end of a flight, and cannot order two at one date. This keeps them apart. */
    private static final double GAP = 1e-6;

    private static final double THRESHOLD = 1e-9;

    public Maneuvers {
        burns = List.copyOf(burns);
        events = List.copyOf(events);
    }

    /** The departure is given in the frame. The maneuvers serve in any. */
    public static Maneuvers of(Solution solution, Toolkit toolkit, BodyFrame about) {
        AbsoluteDate end = new SolutionPropagator(solution, toolkit, about).getMaxDate();
        Event first = solution.events().get(0);
        SpacecraftState departure = Sample.idle(
                        first.centre(), new PVCoordinates(first.position(), first.velocity()), first.mass())
                .toState(
                        first.date(),
                        about,
                        solution.mission(),
                        toolkit.forMission(solution.mission()).ephemeris());
        return new Maneuvers(departure, burns(solution, toolkit), events(solution, toolkit, end));
    }

    /** Adds the burns and the events. The forces and the initial state are left to the caller. */
    public void addTo(NumericalPropagator propagator) {
        burns.forEach(propagator::addForceModel);
        events.forEach(propagator::addEventDetector);
    }

    private static List<Maneuver> burns(Solution solution, Toolkit toolkit) {
        List<List<Arc>> runs = new ArrayList<>();
        int running = -1;
        for (Arc arc : solution.arcs()) {
            if (arc.engine().isPresent()) {
                if (arc.step() != running) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(arc);
            }
            running = arc.engine().isPresent() && arc.steering().isEmpty() ? arc.step() : -1;
        }
        ArcSampler sampler = new ArcSampler(solution.mission(), toolkit);
        return runs.stream().map(run -> burn(run, sampler)).toList();
    }

    private static Maneuver burn(List<Arc> run, ArcSampler sampler) {
        PlannedThrust thrust = new PlannedThrust(sampler, run);
        AbsoluteDate start = run.get(0).start().date();
        double duration = run.get(run.size() - 1).end().date().durationFrom(start);
        return new Maneuver(icrf(), new DateBasedManeuverTriggers(thrust.getName(), start, duration), thrust);
    }

    private static List<EventDetector> events(Solution solution, Toolkit toolkit, AbsoluteDate end) {
        Mission mission = solution.mission();
        List<Event> acting = solution.events().stream()
                .filter(event -> event.kind() == Event.Kind.DROP
                        || event.deltaV().orElse(Vector3D.ZERO).getNorm() > 0)
                .toList();
        List<EventDetector> detectors = new ArrayList<>();
        AbsoluteDate previous = solution.events().get(0).date();
        for (Event event : acting) {
            AbsoluteDate wanted = Collections.max(List.of(event.date(), previous.shiftedBy(GAP)));
            previous = Collections.min(List.of(wanted, end.shiftedBy(GAP * (detectors.size() - acting.size()))));
            DateDetector trigger = new DateDetector(previous).withThreshold(THRESHOLD);
            Step step = mission.timeline().get(event.step());
            if (step instanceof Step.Drop drop) {
                detectors.add(trigger.withHandler(new Drop(drop.mass())));
            } else if (step instanceof Step.Separation) {
                detectors.add(trigger.withHandler(new Drop(solution.massBefore(event.step()) - event.mass())));
            } else {
                double isp = engine(step)
                        .map(name -> toolkit.thruster(mission, name)
                                        .exhaustVelocity()
                                        .orElseThrow()
                                / Constants.G0_STANDARD_GRAVITY)
                        .orElse(Double.POSITIVE_INFINITY);
                detectors.add(
                        new ImpulseManeuver(trigger, icrf(), event.deltaV().orElseThrow(), isp));
            }
        }
        return detectors;
    }

    private static Optional<String> engine(Step step) {
        if (step instanceof Step.Flyby flyby) {
            return flyby.impulse().flatMap(Step.Impulse::engine);
        }
        if (step instanceof Step.Impulses impulses) {
            return impulses.engine();
        }
        return step instanceof Step.Impulse impulse ? impulse.engine() : Optional.empty();
    }

    private static AttitudeProvider icrf() {
        return new FrameAlignedProvider(Frame.getRoot());
    }

    private static final class Drop implements EventHandler {
        private final double mass;
        private boolean forward = true;

        Drop(double mass) {
            this.mass = mass;
        }

        @Override
        public void init(SpacecraftState initial, AbsoluteDate target, EventDetector detector) {
            forward = !target.isBefore(initial);
        }

        @Override
        public Action eventOccurred(SpacecraftState state, EventDetector detector, boolean increasing) {
            return Action.RESET_STATE;
        }

        @Override
        public SpacecraftState resetState(EventDetector detector, SpacecraftState state) {
            return state.withMass(state.getMass() + (forward ? -mass : mass));
        }
    }
}
