package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Schedule;

/** Draws routes for one leg. */
final class Router {
    /** How many turns Lambert arcs are sought over, unless the mission asks for more time than that. */
    private static final int MOST_TURNS = 10;

    private static final int MOST_HOPS = 3;
    private static final int TIMES = 6;

    /** On the miss of a row, in circular speeds. It is above what meeting the row can cost. */
    private static final double KICK_PENALTY = 3;

    static final int COORDINATES = TIMES + 2 * Terminal.COORDINATES + MOST_HOPS * Hop.COORDINATES;

    private final Problem problem;
    private final Schedule schedule;
    private final Leg leg;
    private final Field field;
    private final Engines engines;
    private final Transfers transfers;
    private final double fromSize;
    private final double toSize;
    private final double period;
    private final double farthest;
    private final boolean oneKick;
    /** The boundaries between which the transfer lies. */
    private final int opening;

    private final int closing;

    /** The least C3 at the end, if low thrust is to escape from the leg's own centre. */
    private final OptionalDouble escape;

    Router(Problem problem, Leg leg) {
        this.problem = problem;
        this.leg = leg;
        schedule = problem.schedule();
        field = leg.field();
        fromSize = size(leg.from());
        toSize = size(leg.to());
        period = field.period((fromSize + toSize) / 2);
        engines = new Engines(problem, leg, (fromSize + toSize) / 2);
        transfers = Transfers.of(problem, leg, engines, fromSize, toSize);
        farthest = Leg.reach(problem, leg.first(), leg.to().target(), field.body(), 4 * Math.max(fromSize, toSize));
        opening = outermost(leg.from())
                .map(step -> isBrief(leg.from(), step) ? step + 1 : step)
                .orElse(leg.first());
        closing = outermost(leg.to())
                .map(step -> isBrief(leg.to(), step) ? step : step + 1)
                .orElse(leg.to().target());
        escape = escape();
        oneKick = isOneKick();
    }

    /** The manoeuvre next to the transfer, unless that is taken to be at the target itself. */
    private static Optional<Integer> outermost(Leg.End end) {
        List<Integer> steps = end.steps();
        return steps.size() > (end.nested() ? 1 : 0) ? Optional.of(steps.get(steps.size() - 1)) : Optional.empty();
    }

    /** A burn at a lesser body has no share in the transfer's time, however long the mission lets it be. */
    private boolean isBrief(Leg.End end, int step) {
        return end.nested() && problem.step(step) instanceof Step.Burn && !engines.isWeak(step);
    }

    private OptionalDouble escape() {
        boolean climbs = !leg.from().nested()
                && !leg.to().nested()
                && ((Step.Target) problem.step(leg.to().target())).place() instanceof Place.OnOrbit orbit
                && EnumSet.of(OrbitElement.C3, OrbitElement.ECCENTRICITY, OrbitElement.INCLINATION)
                        .containsAll(orbit.elements().keySet())
                && !leg.manoeuvres().isEmpty()
                && leg.manoeuvres().stream().allMatch(step -> engines.isWeak(step) && engines.acceleration(step) > 0);
        return climbs
                ? leg.to().terminal().energies(field.mu(), Leg.typicalTime(problem)).min().stream()
                        .filter(c3 -> c3 > -1e-9 * field.mu() / fromSize)
                        .findFirst()
                : OptionalDouble.empty();
    }

    private double size(Leg.End end) {
        return end.nested()
                ? carrier(end).at(Leg.typicalTime(problem)).r().getNorm()
                : end.terminal().size();
    }

    /** The motion of an end's host about the leg's centre. */
    Motion carrier(Leg.End end) {
        return time -> problem.bodies().state(end.host().body(), field.body(), time);
    }

    boolean endsInFlyby() {
        return leg.to().flyby().isPresent();
    }

    boolean kicksASpiral() {
        return transfers.kicked() != 0;
    }

    Optional<Well> well(int sense) {
        return transfers.well(sense);
    }

    Engines engines() {
        return engines;
    }

    /** Whether the leg is one short manoeuvre with no coast, onto an orbit from which the mission goes on. */
    private boolean isOneKick() {
        int target = leg.to().target();
        Place place = ((Step.Target) problem.step(target)).place();
        if (leg.manoeuvres().size() != 1
                || leg.from().nested()
                || leg.to().nested()
                || !(place instanceof Place.OnOrbit || place instanceof Place.Custom)) {
            return false;
        }
        int step = leg.manoeuvres().get(0);
        return (problem.step(step) instanceof Step.Impulse || problem.step(step) instanceof Step.Burn)
                && !engines.isWeak(step)
                && schedule.between(leg.first(), step).max() == 0
                && schedule.between(step + 1, target).max() == 0
                && IntStream.range(target, problem.steps()).anyMatch(later -> Leg.manoeuvres(problem.step(later)));
    }

    /** The middle manoeuvres that can stand for an impulse. */
    List<Integer> hopSteps() {
        List<Integer> strong = leg.middle().stream()
                .filter(step -> !engines.isWeak(step))
                .limit(MOST_HOPS)
                .toList();
        boolean several =
                leg.manoeuvres().size() == 1 && problem.step(leg.manoeuvres().get(0)) instanceof Step.Impulses;
        return several ? leg.manoeuvres() : strong;
    }

    List<Shape> shapes() {
        if (oneKick) {
            return List.of(new Shape.Lambert(0, false));
        }
        if (escape.isPresent()) {
            return List.of(new Shape.Winding(OptionalInt.empty(), 0));
        }
        List<Shape> shapes = new ArrayList<>();
        OptionalInt pinned = transfers.pinnedRevolutions();
        if (pinned.isEmpty() || !engines.anyWeak()) {
            shapes.add(new Shape.Lambert(0, false));
            if (schedule.isLimited(opening, closing)
                    && schedule.between(opening, closing).max() > 0.7 * period) {
                shapes.add(new Shape.Lambert(0, true));
            }
            if (!hopSteps().isEmpty() && !leg.from().nested() && !leg.to().nested()) {
                shapes.add(new Shape.Lambert(hopSteps().size(), false));
            }
        }
        if (engines.anyWeak()) {
            for (int extra : pinned.isPresent() ? new int[] {0} : new int[] {0, 1, -1}) {
                shapes.add(new Shape.Winding(pinned, extra));
            }
        }
        return shapes;
    }

    /** Takes {@link #COORDINATES} from {@code offset} on, and throws if they make no route. */
    Route draw(Draw draw, int offset, Shape shape, @Nullable Route previous) {
        double[] times = previous == null ? schedule.blank() : previous.times().clone();
        draw.seek(offset);
        double begin = choose(draw, leg.first(), times, previous == null ? Double.POSITIVE_INFINITY : longestWait());
        if (previous == null) {
            schedule.choose(0, begin, times);
        }
        if (oneKick) {
            return kick(draw, offset, shape, times, begin, previous);
        }
        double open = choose(draw, opening, times, leg.from().nested() ? 0 : longestWait());
        double leave = open
                + transfers.unwinding(1)
                + idle(draw, leg.from(), shape, schedule.window(closing, times).max() - open);
        draw.seek(offset + TIMES);
        Motion origin = origin(draw, begin, previous);
        if (escape.isPresent()) {
            return unwind(shape, times, origin, leave, previous);
        }
        List<Link> links = new ArrayList<>();
        double hopping = 0;
        double time = leave;
        draw.seek(offset + TIMES + 2 * Terminal.COORDINATES);
        for (int i = 0; shape instanceof Shape.Lambert lambert && i < lambert.hops(); i++) {
            Hop hop = Hop.draw(draw, field, (i == 0 ? origin : links.get(i - 1).after()).at(time), time, farthest);
            links.add(hop.link());
            hopping += hop.cost();
            time = hop.end();
        }
        Rv from = (links.isEmpty() ? origin : links.get(links.size() - 1).after()).at(time);
        draw.seek(offset + 3);
        double close = closingTime(
                draw,
                times,
                time + transfers.unwinding(-1),
                shape,
                links.isEmpty() ? period : field.period((from.r().getNorm() + toSize) / 2));
        double arrive = close - transfers.unwinding(-1) - idle(draw, leg.to(), shape, close - time);
        double end = choose(draw, leg.to().target(), times, leg.to().nested() ? 0 : longestWait());
        draw.seek(offset + TIMES + Terminal.COORDINATES);
        Motion target = leg.to().nested()
                ? carrier(leg.to())
                : field.conic(leg.to().terminal().draw(draw, end).state(), end);
        Transfers.Transfer transfer = transfers.between(from, time, target.at(arrive), arrive, shape, previous);
        links.add(new Link(time, transfer.motion()));
        links.add(new Link(arrive, leg.to().freeVelocity() && !leg.to().nested() ? transfer.motion() : target));
        double deltaV = hopping + transfer.cost();
        boolean freeStart =
                previous == null && leg.from().freeVelocity() && !leg.from().nested();
        return new Route(
                leg,
                shape,
                times,
                freeStart ? links.get(0).after() : origin,
                links,
                transfer.out(),
                transfer.in(),
                deltaV,
                cost(
                        deltaV,
                        arrive - leave + transfers.unwinding(1) + transfers.unwinding(-1),
                        end - times[0],
                        previous));
    }

    /** No transfer is left to solve for, so the manoeuvre is drawn, and its miss of the orbit is a penalty. */
    private Route kick(Draw draw, int offset, Shape shape, double[] times, double begin, @Nullable Route previous) {
        draw.seek(offset + TIMES);
        Motion origin = origin(draw, begin, previous);
        draw.seek(offset + TIMES + 2 * Terminal.COORDINATES);
        Rv before = origin.at(begin);
        Link link = Hop.draw(draw, field, before, begin, farthest).link();
        Rv after = link.after().at(begin);
        double deltaV = after.v().distance(before.v());
        int step = leg.manoeuvres().get(0);
        int target = leg.to().target();
        double end = schedule.choose(target, begin + engines.duration(step, deltaV), times);
        Constraints orbit = problem.constraints(target).orElseThrow();
        Misses misses = new Misses(1, 0);
        misses.meet(orbit, end, link.after().at(end).plus(problem.bodies().state(field.body(), orbit.centre(), end)));
        double penalty = KICK_PENALTY * misses.worst() * field.circularSpeed(fromSize);
        Crossing none = new Crossing(Vector3D.ZERO, Rv.ZERO);
        return new Route(
                leg,
                shape,
                times,
                origin,
                List.of(link, new Link(end, link.after())),
                none,
                none,
                deltaV,
                deltaV + penalty);
    }

    /** Thrust along the velocity until the target's energy is reached. The direct rung sees to its other elements. */
    private Route unwind(Shape shape, double[] times, Motion origin, double leave, @Nullable Route previous) {
        int step = leg.manoeuvres().get(0);
        Unwinding spiral = new Unwinding(
                field, origin.at(leave), leave, engines.acceleration(step), engines.loss(step), escape.orElseThrow());
        double close = schedule.choose(closing, spiral.end().time(), times);
        double end = schedule.choose(leg.to().target(), close, times);
        Crossing none = new Crossing(Vector3D.ZERO, Rv.ZERO);
        return new Route(
                leg,
                shape,
                times,
                origin,
                List.of(new Link(leave, spiral), new Link(close, spiral)),
                none,
                none,
                spiral.deltaV(),
                cost(spiral.deltaV(), close - leave, end - times[0], previous));
    }

    private double cost(double deltaV, double flight, double elapsed, @Nullable Route previous) {
        double capacity = engines.capacity(flight);
        double beyond = 3 * Math.max(0, deltaV - capacity);
        if (problem.mission().objective() == Objective.MIN_TIME) {
            double before =
                    previous == null ? 0 : previous.times()[previous.leg().to().target()] - previous.times()[0];
            return (elapsed - before) * engines.pace() + beyond + 0.01 * deltaV;
        }
        // Thrust that has time to spare can wait for the best places.
        double haste = engines.anyWeak() ? 0.2 * Math.min(1, deltaV / capacity) : 0;
        return deltaV * (1 + haste * haste) + (leg.manoeuvres().isEmpty() ? 0 : beyond);
    }

    /** A whole cycle of the two ends' relative phase. */
    private double longestWait() {
        double first = field.period(fromSize);
        double second = field.period(toSize);
        return Math.min(1.1 / Math.abs(1 / first - 1 / second), 4 * Math.max(first, second));
    }

    private double choose(Draw draw, int boundary, double[] times, double widest) {
        Bounds window = schedule.window(boundary, times);
        if (Double.isInfinite(widest) && Double.isInfinite(schedule.earliest(boundary)) && !engines.anyWeak()) {
            // Where only the arrival has a date, the departure is sought just before it and not over the whole
            // ephemeris.
            window = new Bounds(window.clamp(schedule.earliest(leg.to().target()) - 1.2 * period), window.max());
        }
        double min = window.hasMin() ? window.min() : window.clamp(0) - (window.hasMax() ? longestWait() : 0);
        double max = Math.min(
                window.max(),
                min
                        + (window.hasMax() && window.hasMin() && Double.isInfinite(widest)
                                ? widest
                                : Double.isInfinite(widest) ? longestWait() : widest));
        times[boundary] = draw.between(min, max, period / 6);
        return times[boundary];
    }

    /** The time for which a step that can wait does so, at one end of the transfer. */
    private double idle(Draw draw, Leg.End end, Shape shape, double available) {
        boolean waits = !end.nested()
                && !end.steps().isEmpty()
                && !end.freeVelocity()
                && shape instanceof Shape.Lambert
                && !engines.isWeak(end.steps().get(0))
                && problem.step(end.steps().get(0)) instanceof Step.Timed timed
                && !(timed instanceof Step.Burn);
        double share = draw.between(0, waits ? 1 : 0, 0.25);
        return share * share * Math.min(0.95 * available, longestWait());
    }

    private double closingTime(Draw draw, double[] times, double start, Shape shape, double natural) {
        Bounds window = schedule.window(closing, times);
        double longest = 1.2 * natural;
        if (shape instanceof Shape.Winding) {
            double change = Math.abs(field.circularSpeed(fromSize) - field.circularSpeed(toSize));
            longest += 3 * (change + 0.3 * field.circularSpeed(Math.max(fromSize, toSize))) / engines.pace();
        }
        boolean winds = shape instanceof Shape.Winding || ((Shape.Lambert) shape).winding();
        if (winds && schedule.isLimited(opening, closing) && problem.mission().objective() != Objective.MIN_TIME) {
            longest = Math.min(
                    window.max() - start,
                    shape instanceof Shape.Winding ? Double.POSITIVE_INFINITY : MOST_TURNS * natural);
        }
        if (kicksASpiral() && shape instanceof Shape.Winding) {
            // A burn of no set length would otherwise lend the spiral its time.
            longest = Math.min(window.max() - start, engines.weakTime());
        }
        double min = window.clamp(start + 0.01 * natural);
        double max = window.clamp(Math.max(start + longest, min + 0.5 * natural));
        times[closing] = draw.between(
                min, max, shape instanceof Shape.Winding ? Math.max(natural / 4, longest / 12) : natural / 6);
        return times[closing];
    }

    private Motion origin(Draw draw, double begin, @Nullable Route previous) {
        Leg.End from = leg.from();
        if (from.nested()) {
            return carrier(from);
        }
        if (previous == null
                || leg.first() > from.target() + 1
                || previous.leg().to().nested()) {
            return field.conic(from.terminal().draw(draw, begin).state(), begin);
        }
        return field.conic(
                previous.end()
                        .plus(problem.bodies().state(previous.leg().field().body(), field.body(), begin)),
                begin);
    }
}
