package org.stickney.optimizer.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** Threads a solution's events and arcs along its timeline, and refuses those that do not fit it. */
final class Chain {
    private static final double ALIGNED = 1e-8;

    private final Mission mission;
    private final Solution.Totals totals;
    private final Deque<Event> events;
    private final Deque<Arc> arcs;
    private final int arcCount;
    private final List<Link> links = new ArrayList<>();

    private Chain(Solution solution) {
        mission = solution.mission();
        totals = solution.totals().orElseThrow(() -> new InputException("the solution holds no trajectory"));
        events = new ArrayDeque<>(solution.events());
        arcs = new ArrayDeque<>(solution.arcs());
        arcCount = arcs.size();
    }

    /** The first link is the departure. */
    static List<Link> of(Solution solution) {
        Chain chain = new Chain(solution);
        for (int step = 0; step < chain.mission.timeline().size(); step++) {
            chain.thread(step);
        }
        if (!chain.events.isEmpty() || !chain.arcs.isEmpty()) {
            throw new InputException("an " + (chain.events.isEmpty() ? "arc" : "event")
                    + " is out of order, or belongs to no step that could have it");
        }
        return List.copyOf(chain.links);
    }

    private void thread(int index) {
        Step step = mission.timeline().get(index);
        if (step instanceof Step.Timed) {
            State start = current();
            links.add(new Link.Opening(index, start));
            if (step instanceof Step.Stay) {
                ride(index);
            } else {
                fly(index, step);
            }
            links.add(new Link.Closing(index, current(), current().time() - start.time()));
        } else if (step instanceof Step.Flyby flyby) {
            event(index, Event.Kind.FLYBY);
            if (flyby.impulse().isPresent()) {
                event(index, Event.Kind.IMPULSE);
                // The conditions hold after the impulse too.
                links.add(new Link.Instant(index, current(), Event.Kind.FLYBY, Vector3D.ZERO));
            }
        } else if (step instanceof Step.Target) {
            event(index, index == 0 ? Event.Kind.DEPART : Event.Kind.REACH);
        } else {
            event(index, step instanceof Step.Separation ? Event.Kind.DROP : Event.Kind.IMPULSE);
        }
    }

    private void fly(int index, Step step) {
        while (true) {
            Arc arc = arcs.isEmpty() || arcs.getFirst().step() != index ? null : arcs.getFirst();
            Event event = events.isEmpty() || events.getFirst().step() != index ? null : events.getFirst();
            if (arc != null && (event == null || follows(event, arc))) {
                segment(arc, step);
                continue;
            }
            if (!(links.get(links.size() - 1) instanceof Link.Segment)) {
                links.add(new Link.Pause(index, current()));
            }
            if (event == null) {
                return;
            }
            require(step instanceof Step.Impulses, index, "has an event");
            event(index, Event.Kind.IMPULSE);
        }
    }

    private static boolean follows(Event event, Arc arc) {
        return event.date().durationFrom(arc.start().date()) > arc.end().date().durationFrom(event.date());
    }

    private void segment(Arc arc, Step step) {
        Link.Segment segment = new Link.Segment(
                arc.step(),
                arcCount - arcs.size(),
                arc.engine().isPresent(),
                Sample.of(arc.start(), arc.centre()),
                Sample.of(arc.end(), arc.centre()),
                arc.steering());
        arcs.removeFirst();
        boolean allowed = arc.engine().isEmpty()
                ? !(step instanceof Step.Burn)
                : step instanceof Step.Powered powered
                        && powered.engine().equals(arc.engine().get());
        require(allowed, arc.step(), "has an arc with an engine other than its own");
        require(segment.duration() > 0, arc.step(), "has an arc that does not run forwards in time");
        for (Sample sample : List.of(segment.start(), segment.end())) {
            Costate costate = sample.costate();
            requireSound(
                    arc.step(),
                    sample.state(),
                    costate.position().getNorm() + costate.primer().getNorm() + costate.mass());
        }
        require(
                step.steering() == SteeringLaw.OPTIMAL
                        || arc.steering().isPresent() == (step.steering() == SteeringLaw.LINEAR),
                arc.step(),
                "has an arc that is not steered by the step's law");
        segment.course()
                .filter(course -> step.steering() == SteeringLaw.OPTIMAL)
                .ifPresent(course -> require(
                        segment.thrusting()
                                && course.deviation(segment.start()) < ALIGNED
                                && course.deviation(segment.end()) < ALIGNED,
                        arc.step(),
                        "has an arc whose steering is not that of a thrust along the primer at both ends"));
        links.add(segment);
    }

    private void event(int index, Event.Kind kind) {
        require(!events.isEmpty() && events.getFirst().step() == index, index, "has no event");
        Event event = events.removeFirst();
        require(
                event.kind() == kind && event.deltaV().isPresent() == (kind == Event.Kind.IMPULSE),
                index,
                "has an event of the wrong kind");
        Link.Instant instant =
                new Link.Instant(index, State.of(event), kind, event.deltaV().orElse(Vector3D.ZERO));
        requireSound(index, instant.after(), instant.deltaV().getNorm());
        links.add(instant);
    }

    /** A stay lasts until the next thing that has a date. Stays in a row share that time, the first taking most. */
    private void ride(int index) {
        Event event = events.peekFirst();
        Arc arc = arcs.peekFirst();
        double end = links.get(0).after().time() + totals.duration();
        int next = mission.timeline().size();
        if (arc != null
                && (event == null
                        || arc.step() < event.step()
                        || (arc.step() == event.step() && follows(event, arc)))) {
            end = Dates.tdbSeconds(arc.start().date());
            next = Math.min(next, arc.step());
        } else if (event != null) {
            end = Dates.tdbSeconds(event.date());
            next = Math.min(next, event.step());
        }
        State start = current();
        double later = 0;
        boolean shared = false;
        for (int i = index + 1; i < next; i++) {
            if (mission.timeline().get(i) instanceof Step.Stay stay) {
                later += Math.max(0, stay.span().duration().min());
                shared = true;
            }
        }
        if (shared) {
            Bounds own = ((Step.Stay) mission.timeline().get(index)).span().duration();
            end = start.time() + own.clamp(end - start.time() - later);
        }
        State after = new State(end, ridden(index), Vector3D.ZERO, Vector3D.ZERO, start.mass());
        links.add(new Link.Ride(index, after, end - start.time()));
    }

    private Body ridden(int index) {
        return mission.timeline().get(index) instanceof Step.Target target && target.place() instanceof Place.AtBody at
                ? at.body()
                : ridden(index - 1);
    }

    private State current() {
        return links.get(links.size() - 1).after();
    }

    private void requireSound(int index, State state, double otherNumbers) {
        double all = state.position().getNorm() + state.velocity().getNorm() + state.mass() + state.time();
        require(Double.isFinite(all + otherNumbers), index, "has a number that is not finite");
        require(state.mass() > 0, index, "has a mass that is not positive");
    }

    private void require(boolean condition, int index, String fault) {
        if (!condition) {
            throw new InputException(Setting.name(mission, index) + " " + fault);
        }
    }
}
