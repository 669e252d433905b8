package org.stickney.optimizer.patching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Schedule;
import org.stickney.optimizer.ocp.SmoothedImpulse;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.search.Flight;

/** Gives the impulses of a {@link LegPath} to their steps, and those steps their times. */
final class LegGuess {
    /** In place of a step: the impulse is left as a gap in the guess. */
    private static final int GAP = Transfer.Arc.DEFECT;

    private final Problem problem;
    private final Flight flight;
    private final Leg leg;
    private final double[] times;
    private final List<Manoeuvre> manoeuvres = new ArrayList<>();
    private LegPath path;
    private double mass;

    /**
     * An impulse, the step that is to make it, and how long that step needs.
     *
     * @param spiral 1 or -1 if it is only the outer end of a low-thrust escape or capture; else 0
     */
    private record Manoeuvre(int step, double time, double length, int spiral) {}

    /**
     * Chooses the leg's boundaries in {@code times}.
     *
     * @param next the leg after it, if there is one
     * @param skew from 0 to 1, shares out time that nothing decides
     */
    LegGuess(LegPath searched, @Nullable Flight next, double[] times, double mass, double skew) {
        this.times = times;
        this.mass = mass;
        path = searched;
        problem = path.problem();
        flight = path.flight();
        leg = flight.leg();
        listManoeuvres(next);
        if (!problem.schedule().dependsOnDate()) {
            postpone();
        }
        chooseTimes(skew);
    }

    double massAfter() {
        return mass;
    }

    /** The steps of an end's impulses, from its target outwards. */
    private List<Integer> steps(LegEnd end, @Nullable Flight leaving) {
        List<Integer> own = end.manoeuvres();
        if (own.isEmpty()
                || (flight.endsFreely()
                        && !end.nested()
                        && (end.sense() < 0 || flight.transfer().arcs().size() > 1))) {
            return List.of(GAP);
        }
        boolean unused =
                end.junction() && (leaving == null || leaving.junctionStep().orElse(GAP) != own.get(0));
        // Low thrust cannot act at the periapsis of a hyperbola.
        boolean tooWeak = end.nested()
                && end.spiral().isEmpty()
                && leg.propulsion().isLowThrust(own.get(0))
                && (end.junction() || end.terminal().c3().min() >= 0);
        return unused || tooWeak ? List.of(GAP) : end.nested() ? own : List.of(own.get(0));
    }

    private void listManoeuvres(@Nullable Flight next) {
        List<Integer> steps = new ArrayList<>(steps(leg.from(), flight));
        flight.transfer().arcs().stream().skip(1).forEach(arc -> steps.add(arc.step()));
        List<Integer> arriving = new ArrayList<>(steps(leg.to(), next));
        Collections.reverse(arriving);
        steps.addAll(arriving);

        List<Link> links = path.links(path.start(), path.end());
        int accounted = leg.from().step();
        for (int k = 0; k < steps.size(); k++) {
            int step = steps.get(k);
            for (; accounted < step; accounted++) {
                mass -= Math.min(problem.fixedLoss(accounted), 0.9 * mass);
            }
            Link link = links.get(k + 1);
            Rv after = link.after().at(link.time());
            double size =
                    after.v().distance(links.get(k).after().at(link.time()).v());
            int spiral = k == 0 && leg.from().spiral().isPresent()
                    ? 1
                    : k == steps.size() - 1 && leg.to().spiral().isPresent() ? -1 : 0;
            if (spiral != 0) {
                double onTheWay = flight.transfer()
                        .thrust()
                        .filter(thrust -> spiral < 0)
                        .map(Transfer.Thrust::deltaV)
                        .orElse(0.0);
                size = (spiral > 0 ? path.escape() : path.capture())
                                .orElseThrow()
                                .cost()
                        + onTheWay;
            }
            double length = step == GAP ? 0 : spend(step, size, State.of(leg.centre(), after), link.time());
            manoeuvres.add(new Manoeuvre(step, link.time(), spiral == 0 ? length : 0, spiral));
        }
        for (; accounted < leg.to().step(); accounted++) {
            mass -= Math.min(problem.fixedLoss(accounted), 0.9 * mass);
        }
    }

    /** Takes a manoeuvre's propellant from the mass, and returns the time that it takes. */
    private double spend(int step, double size, State place, double time) {
        if (!problem.control(step).isPowered()) {
            mass *= Math.exp(-size / problem.exhaustVelocity(step));
            return 0;
        }
        Problem.Performance engine = problem.performance(step, place, time);
        double length = engine.thrust() > 0 ? engine.duration(mass, size) : 0;
        length = problem.control(step) == Control.BURN
                ? problem.activity(step).duration().clamp(length)
                : length;
        mass = Math.max(0.05 * mass, mass - length * engine.massFlow());
        return length;
    }

    /** Where no date matters, moves the whole leg to follow the burns before it, or to centre its first. */
    private void postpone() {
        double delay = times[leg.from().step()] - flight.times()[leg.from().step()];
        if (flight.previous() == null) {
            delay = !leg.from().terminal().anyPhase()
                    ? 0
                    : manoeuvres.stream()
                            .filter(one -> one.step() != GAP)
                            .limit(1)
                            .filter(one -> !leg.propulsion().isLowThrust(one.step()))
                            .mapToDouble(one -> Math.max(
                                    0,
                                    problem.schedule().window(one.step(), times).min() + one.length() / 2 - one.time()))
                            .sum();
        }
        double shift = delay;
        path = new LegPath(problem, flight, path.escape(), path.capture(), shift);
        manoeuvres.replaceAll(one -> new Manoeuvre(one.step(), one.time() + shift, one.length(), one.spiral()));
    }

    private boolean isAlone(Manoeuvre manoeuvre) {
        return manoeuvre.step() != GAP
                && manoeuvres.stream()
                                .filter(other -> other.step() == manoeuvre.step())
                                .count()
                        == 1;
    }

    /** Whether it is all that its burn does. */
    private boolean fillsBurn(Manoeuvre manoeuvre) {
        return isAlone(manoeuvre)
                && manoeuvre.spiral() == 0
                && problem.control(manoeuvre.step()) == Control.BURN
                && !(flight.transfer().thrust().isPresent() && leg.propulsion().isLowThrust(manoeuvre.step()));
    }

    /** Brief burns get their lengths first, then impulses their times, then the targets theirs, and last the rest. */
    private void chooseTimes(double skew) {
        Schedule schedule = problem.schedule()
                .withDurations(
                        leg.briefBurns(),
                        step -> manoeuvres.stream()
                                .filter(one -> one.step() == step)
                                .mapToDouble(Manoeuvre::length)
                                .sum());
        int target = leg.to().step();
        for (Manoeuvre one : manoeuvres) {
            if (one.step() != GAP
                    && (problem.control(one.step()) == Control.IMPULSE
                            || leg.briefBurns().contains(one.step()))) {
                schedule.choose(one.step(), one.time() - one.length() / 2, times);
            }
        }
        schedule.choose(leg.first(), Math.min(path.start(), edge(leg.first(), 1)), times);
        schedule.choose(target, Math.max(path.end(), edge(target, -1)), times);
        times[target + 1] = times[target];
        for (Manoeuvre one : manoeuvres) {
            if (one.spiral() != 0 && isAlone(one) && !leg.propulsion().isLowThrust(one.step())) {
                schedule.choose(one.spiral() > 0 ? one.step() + 1 : one.step(), one.time(), times);
            } else if (fillsBurn(one) && !leg.briefBurns().contains(one.step())) {
                int sense = one.equals(manoeuvres.get(manoeuvres.size() - 1)) ? -1 : 1;
                int near = sense < 0 ? one.step() + 1 : one.step();
                double edge = schedule.choose(near, one.time() - sense * one.length() / 2, times);
                schedule.choose(near + sense, edge + sense * one.length(), times);
            }
        }
        for (int boundary = leg.first(); boundary < target; boundary++) {
            if (Double.isNaN(times[boundary]) && !Double.isNaN(flight.times()[boundary])) {
                schedule.choose(boundary, flight.times()[boundary] + path.delay(), times);
            }
        }
        for (int boundary = 0; boundary < target; boundary++) {
            if (Double.isNaN(times[boundary])) {
                shareOut(schedule, boundary, skew);
            }
        }
    }

    /** When the first strong manoeuvre after a boundary starts (1), or the last before it ends (-1); else infinite. */
    private double edge(int boundary, int sense) {
        return sense
                * manoeuvres.stream()
                        .filter(one -> one.step() != GAP && (one.step() >= boundary) == (sense > 0))
                        .mapToDouble(one ->
                                sense * one.time() - (leg.propulsion().isLowThrust(one.step()) ? 0 : one.length() / 2))
                        .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** Chooses a boundary between the manoeuvres around it, by the claims of the steps before and after. */
    private void shareOut(Schedule schedule, int boundary, double skew) {
        Bounds window = schedule.window(boundary, times);
        double min = window.clamp(edge(boundary, -1));
        double max = Math.max(min, window.clamp(edge(boundary, 1)));
        double later = 0;
        for (int step = boundary; Double.isNaN(times[step]); step++) {
            later += claim(step);
        }
        double own = boundary == 0 ? 0 : skew * claim(boundary - 1);
        double share = own == 0 ? 0 : own / (own + (1 - skew) * later);
        schedule.choose(boundary, boundary == 0 ? max : min + share * (max - min), times);
    }

    /** How much of the time between two decided boundaries a step should get. */
    private double claim(int step) {
        Activity activity = problem.activity(step);
        if (activity.duration().isFixed() || leg.briefBurns().contains(step)) {
            return 0;
        }
        boolean local =
                activity.around().filter(body -> !body.equals(leg.centre())).isPresent();
        return local || (activity.control() == Control.BURN && !leg.propulsion().isLowThrust(step)) ? 1e-4 : 1;
    }

    /** The time of an escape's origin (1) or a capture's (-1), now that the steps have theirs. */
    private double origin(int sense) {
        Manoeuvre nearest = manoeuvres.get(sense > 0 ? 0 : manoeuvres.size() - 1);
        LegEnd end = leg.end(sense);
        double boundary = times[sense > 0 ? leg.first() : end.step()];
        if (nearest.step() == GAP || !end.nested() || !end.terminal().anyPhase() || end.junction()) {
            return boundary;
        }
        double length = Math.min(nearest.length(), times[nearest.step() + 1] - times[nearest.step()]);
        double wait = (sense > 0 ? path.escape() : path.capture())
                .filter(way -> way.spiral().isEmpty())
                .map(way -> way.links().get(0).time())
                .orElse(Double.NaN);
        return Double.isNaN(wait)
                ? boundary
                : times[sense > 0 ? nearest.step() : nearest.step() + 1] + sense * (length / 2 - wait);
    }

    /** When a moon whose phase is free is looked up, for the departure (1) or the arrival (-1). */
    Optional<Piece.Clock> clock(int sense) {
        double time = sense > 0
                ? path.departure() + times[leg.first()] - origin(1)
                : path.arrival() + times[leg.to().step()] - origin(-1);
        return (sense > 0 ? path.escape() : path.capture())
                .filter(way -> way.pick().lead().isPresent())
                .map(way -> new Piece.Clock(time + way.pick().lead().getAsDouble(), false));
    }

    /** Each impulse, smoothed over the time that its engine needs. */
    List<SmoothedImpulse> impulses() {
        List<Link> links = path.links(origin(1), origin(-1));
        List<SmoothedImpulse> impulses = new ArrayList<>();
        for (int k = 0; k < manoeuvres.size(); k++) {
            Manoeuvre one = manoeuvres.get(k);
            double time = links.get(k + 1).time();
            double from = time;
            double length = 0;
            if (one.step() == GAP) {
                from = k == 0
                        ? times[leg.first()]
                        : k == manoeuvres.size() - 1 ? times[leg.to().step()] : time;
            } else if (one.spiral() == 0) {
                double start = times[one.step()];
                double room = Math.max(0, times[one.step() + 1] - start);
                length = fillsBurn(one) ? room : Math.min(one.length(), room / 3);
                from = Math.max(start, Math.min(time - length / 2, start + room - length));
            }
            impulses.add(new SmoothedImpulse(
                    one.step(),
                    time,
                    from,
                    from + length,
                    links.get(k).after(),
                    links.get(k + 1).after()));
        }
        return impulses;
    }
}
