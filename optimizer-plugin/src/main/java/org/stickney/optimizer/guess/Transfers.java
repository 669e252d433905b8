package org.stickney.optimizer.guess;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * Joins two states of a leg by a Lambert arc or a spiral, and prices the changes of velocity at its ends.
 *
 * @param kicked 1 if a strong engine starts a long spiral, -1 if one ends it, and else 0
 */
record Transfers(
        Problem problem, Leg leg, Engines engines, double fromSize, double toSize, List<Well> wells, int kicked) {
    /** What a change of velocity counts for where no step can make it. */
    private static final double UNAIDED = 10;
    /** The same at a flyby, where a narrower valley would hide the minima from the search. */
    private static final double UNBENT = 3;
    /** What it counts for where low thrust must stand in for an impulse. */
    private static final double SPREAD = 1.5;

    /** The share by which a spiral costs more when it needs all its time. */
    private static final double HASTE = 0.2;

    record Transfer(Motion motion, Crossing out, Crossing in, double cost) {}

    /** The two states and their times, with the route before the leg if there is one. */
    private record Ends(
            Rv from,
            double start,
            Rv to,
            double end,
            @Nullable Route previous) {}

    static Transfers of(Problem problem, Leg leg, Engines engines, double fromSize, double toSize) {
        Optional<Well> first = Well.at(problem, leg.from(), 1, engines, 0);
        double spent = first.map(well -> well.deltaV(0)).orElse(0.0)
                + Math.abs(leg.field().circularSpeed(fromSize) - leg.field().circularSpeed(toSize));
        return new Transfers(
                problem,
                leg,
                engines,
                fromSize,
                toSize,
                Stream.concat(first.stream(), Well.at(problem, leg.to(), -1, engines, spent).stream())
                        .toList(),
                kicked(problem, leg, engines, Math.max(fromSize, toSize)));
    }

    /** With a strong engine at one end, a weak one at the other, and time for many turns, both have a part to play. */
    private static int kicked(Problem problem, Leg leg, Engines engines, double size) {
        if (leg.from().nested()
                || leg.to().nested()
                || leg.from().steps().isEmpty()
                || leg.to().steps().isEmpty()
                || problem.mission().objective() == Objective.MIN_TIME) {
            return 0;
        }
        int first = leg.from().steps().get(0);
        int last = leg.to().steps().get(0);
        int weak = engines.isWeak(last) ? last : first;
        boolean roomy = problem.schedule().isLimited(weak, weak + 1)
                && Double.isFinite(engines.weakTime())
                && engines.weakTime() > Trajectory.MANY_TURNS * leg.field().period(size);
        return roomy ? Boolean.compare(engines.isWeak(last), engines.isWeak(first)) : 0;
    }

    /** The low-thrust escape (1) or capture (-1), if there is one. */
    Optional<Well> well(int sense) {
        for (Well well : wells) {
            if (well.sense() == sense) {
                return Optional.of(well);
            }
        }
        return Optional.empty();
    }

    /** The time that it takes from the leg. */
    double unwinding(int sense) {
        return well(sense).map(Well::duration).orElse(0.0);
    }

    OptionalInt pinnedRevolutions() {
        return leg.manoeuvres().stream()
                .map(problem::step)
                .flatMapToInt(
                        step -> step instanceof Step.Cruise cruise ? cruise.revolutions().stream() : IntStream.empty())
                .reduce(Integer::sum);
    }

    Transfer between(Rv from, double start, Rv to, double end, Shape shape, @Nullable Route previous) {
        Ends ends = new Ends(from, start, to, end, previous);
        if (end <= start) {
            Field field = leg.field();
            double gap = from.r().distance(to.r()) / from.timeScale(field.mu()) + (start - end) * engines.pace();
            Crossing none = new Crossing(Vector3D.ZERO, Rv.ZERO);
            return new Transfer(
                    field.conic(new Rv(from.r(), to.v()), start),
                    none,
                    none,
                    from.v().distance(to.v()) + UNAIDED * gap);
        }
        return shape instanceof Shape.Lambert lambert ? lambert(ends, lambert) : spiral(ends, (Shape.Winding) shape);
    }

    private Transfer lambert(Ends ends, Shape.Lambert shape) {
        Field field = leg.field();
        Rv from = ends.from();
        Rv to = ends.to();
        double duration = ends.end() - ends.start();
        int most = shape.winding()
                ? pinnedRevolutions().orElse((int)
                        Math.min(500, 2 + 2 * duration / field.period((fromSize + toSize) / 2)))
                : 0;
        Vector3D normal =
                new Vector3D(1, from.momentum().normalize(), 0.9, to.momentum().normalize());
        Transfer best = null;
        for (LambertArc arc : field.conics().lambert(field.mu(), from.r(), to.r(), duration, normal, most)) {
            if ((arc.revolutions() > 0) == shape.winding()) {
                Rv leaving = new Rv(from.r(), arc.departureVelocity());
                Rv arriving = new Rv(to.r(), arc.arrivalVelocity());
                double dive = shape.winding() ? field.dive(leaving) : field.dive(leaving, arriving);
                Transfer transfer = priced(ends, field.conic(leaving, ends.start()), leaving, arriving, dive);
                best = best == null || transfer.cost() < best.cost() ? transfer : best;
            }
        }
        if (best == null) {
            throw new PropagationException("no Lambert arc");
        }
        return best;
    }

    private Transfer spiral(Ends ends, Shape.Winding shape) {
        // A lesser body is left with half the excess velocity of a Hohmann transfer, or with little on low thrust.
        double split = (toSize - fromSize) / (toSize + fromSize) / 4;
        double least = Math.copySign(0.02, split);
        double share = Math.abs(split) > Math.abs(least) ? split : least;
        Rv leaving = new Rv(
                ends.from().r(),
                ends.from().v().scalarMultiply(leg.from().nested() ? 1 + (well(1).isPresent() ? least : share) : 1));
        Rv arriving = new Rv(
                ends.to().r(),
                ends.to().v().scalarMultiply(leg.to().nested() ? 1 - (well(-1).isPresent() ? least : share) : 1));
        leaving = closed(kicked > 0 ? towards(leaving, toSize) : leaving);
        arriving = closed(kicked < 0 ? towards(arriving, fromSize) : arriving);
        Spiral spiral = new Spiral(leg.field(), leaving, ends.start(), arriving, ends.end());
        spiral.setRevolutions(shape.turns().orElseGet(() -> spiral.naturalRevolutions() + shape.extraTurns()));
        double deltaV = spiral.deltaV();
        // The leg's own capacity counts the strong engine, and would leave the weak one no time.
        double haste = kicked == 0 ? 0 : deltaV / (engines.pace() * (ends.end() - ends.start()));
        return priced(ends, spiral, leaving, arriving, deltaV * (1 + HASTE * haste));
    }

    /** After the first impulse of a Hohmann transfer to another distance. */
    private Rv towards(Rv state, double distance) {
        double own = state.r().getNorm();
        double speed = leg.field().circularSpeed(own) * Math.sqrt(2 * distance / (own + distance));
        return new Rv(state.r(), state.v().normalize().scalarMultiply(speed));
    }

    /** A spiral runs between ellipses, so it leaves the last of an escape to an impulse. */
    private Rv closed(Rv state) {
        double fastest = 1.37 * leg.field().circularSpeed(state.r().getNorm());
        return new Rv(
                state.r(),
                state.v().scalarMultiply(Math.min(1, fastest / state.v().getNorm())));
    }

    private Transfer priced(Ends ends, Motion motion, Rv leaving, Rv arriving, double onTheWay) {
        Crossing out = Crossing.of(
                problem, leg.from(), leaving.v().subtract(ends.from().v()), ends.start(), 1);
        Crossing in = Crossing.of(problem, leg.to(), ends.to().v().subtract(arriving.v()), ends.end(), -1);
        Route previous = ends.previous();
        double cost = onTheWay;
        if (previous != null && leg.from().flyby().isPresent()) {
            Passage passage = Passage.of(problem, leg.from(), previous.in(), out, ends.start());
            double unbent = engines.anyWeak() ? SPREAD : UNBENT;
            cost += unbent * passage.unturned()
                    + (leg.from().flyby().get().impulse().isPresent() ? 1 : unbent)
                            * passage.impulse().getNorm();
        } else if (previous != null || !leg.from().freeVelocity()) {
            cost += endCost(leg.from(), 1, out, ends.start());
        }
        if (leg.to().flyby().isEmpty() && !leg.to().freeVelocity()) {
            cost += endCost(leg.to(), -1, in, ends.end());
        }
        return new Transfer(motion, out, in, cost);
    }

    private double endCost(Leg.End end, int sense, Crossing crossing, double time) {
        Optional<Well> well = well(sense);
        if (well.isPresent()) {
            double bound = well.get().deltaV(0);
            return bound + SPREAD * (well.get().deltaV(crossing.excess().getNorm()) - bound);
        }
        double cost = end.nested()
                ? end.terminal().escapeCost(crossing.excess(), time)
                : crossing.excess().getNorm();
        if (end.steps().isEmpty()) {
            return UNAIDED * cost;
        }
        return engines.isWeak(end.steps().get(0)) ? SPREAD * cost : cost;
    }
}
