package org.stickney.optimizer.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.search.Ends;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.ocp.Draw;
import org.stickney.optimizer.ocp.LaunchPrice;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Terminal;
import org.stickney.optimizer.ocp.TwoBody;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * Prices one transfer in the mission's objective: its manoeuvres by the propellant of the engine that makes each, and
 * whatever the steps cannot do by an exact penalty.
 */
final class Bill {
    /** What the outer part of an escape spiral counts for, since thrust there cannot be timed as an impulse can. */
    private static final double SPREAD = 1.5;

    /** Shares of the cost that break ties: for each impulse on the way, and for each factor e in the revolutions. */
    private static final double PER_IMPULSE = 5e-5;

    private static final double PER_TIME = 1e-4;

    /** The factor on the impulse that a ballistic resonant return lacks. Other gravity makes that uncertain by half. */
    private static final double TIED = 10;

    /** Where time is the objective, what delta-v counts for. */
    private static final double THRIFT = 0.01;

    private final Problem problem;
    private final Leg leg;
    private final Tariff tariff;
    private final Ends ends;
    private final Transfer transfer;
    private final double[] point;
    private final boolean openEnded;
    private final double strictness;
    private final Norms norms;

    private final StepStates states;
    private final Demand demand;

    /** The delta-v of the burns so far that run on into the next. */
    private double burned;

    private double penalty;

    Bill(
            Course course,
            Ends ends,
            Transfer transfer,
            double[] point,
            boolean openEnded,
            double strictness,
            Norms norms) {

        this.ends = ends;
        this.transfer = transfer;
        this.point = point;
        this.openEnded = openEnded;
        this.strictness = strictness;
        this.norms = norms;
        problem = course.problem;
        leg = course.leg;
        tariff = course.tariff;
        states = new StepStates(course, leg, ends, transfer, openEnded);
        demand = new Demand(states, strictness, norms);
    }

    Account settle(@Nullable Flight previous, Vector3D out, Vector3D in, double[] times, double lateness) {
        penalty = lateness;
        if (previous != null && leg.from().junction()) {
            junction(previous, out);
        } else if (previous != null || !leg.from().target().leavesVelocityFree()) {
            end(leg.from(), out, ends.departure(), ends.from());
        }
        arcs();
        for (int i = 0; i < leg.waypoints().size(); i++) {
            int step = leg.waypoints().get(i);
            double time = states.timeAt(step, new Draw(point, Course.WAYPOINTS + i).between(0, 1));
            meet(step, time, states.stateAt(step, time));
        }
        if (openEnded) {
            meet(leg.to().step(), transfer.end(), Rv.of(transfer.arrival()));
        } else if (!leg.to().junction() && !leg.to().target().leavesVelocityFree()) {
            end(leg.to(), in, transfer.end(), ends.to());
        }
        Account before = previous == null ? new Account(0, 0, 0, 0, 0, 0, launched(out)) : previous.account();
        return account(
                before,
                times[leg.to().step()] - times[previous == null ? 0 : leg.from().step()]);
    }

    private Masses launched(Vector3D out) {
        Optional<LaunchPrice> launch = LaunchPrice.of(problem, out);
        launch.ifPresent(price -> price.shortfalls().forEach(this::excess));
        return new Masses(problem, launch.map(LaunchPrice::mass).orElse(problem.initialMass()));
    }

    private void unaided(double x, double y, double z) {
        penalty += strictness * norms.length(strictness, x, y, z);
    }

    private void excess(double value) {
        penalty += strictness * norms.positive(strictness, value);
    }

    /** An impulse by a step, or by none, at a distance from a body. */
    private void impulse(int step, Vector3D deltaV, TwoBody field, double distance) {
        if (step == Transfer.Arc.DEFECT || !(leg.propulsion().acceleration(step) > 0)) {
            unaided(deltaV.getX(), deltaV.getY(), deltaV.getZ());
            return;
        }
        double size = norms.length(tariff.price(step), deltaV);
        double angle =
                field.circularSpeed(distance) / distance / leg.propulsion().acceleration(step);
        // Burns that follow each other closely are one long burn.
        double whole = burned + size;
        demand.spend(step, whole * Tariff.gravityLoss(angle * whole) - burned * Tariff.gravityLoss(angle * burned));
        burned = whole;
    }

    private void keepTangential(int step, Vector3D deltaV, Vector3D velocity) {
        if (step != Transfer.Arc.DEFECT && problem.activity(step).steering() == SteeringLaw.TANGENTIAL) {
            Vector3D across = Vectors3.cross(deltaV, velocity.normalize());
            unaided(across.getX(), across.getY(), across.getZ());
        }
    }

    private void end(LegEnd end, Vector3D excess, double time, PVCoordinates state) {
        int step = end.manoeuvres().isEmpty()
                ? Transfer.Arc.DEFECT
                : end.manoeuvres().get(0);
        double distance = state.getPosition().getNorm();
        if (end.spiral().isPresent()) {
            double bound = end.spiral().get().deltaV(0);
            demand.spend(step, bound + SPREAD * (end.spiral().get().deltaV(excess.getNorm()) - bound));
        } else if (end.nested()) {
            double speed = excess.getNorm();
            Terminal.Parking parking = end.terminal().parking(excess, time, end.sense());
            if (parking.c3() >= 0
                    && (step == Transfer.Arc.DEFECT || leg.propulsion().isLowThrust(step))) {
                // What is not done at the periapsis is done far from the body, with no help from its gravity.
                double own = Math.sqrt(parking.c3());
                impulse(
                        step,
                        new Vector3D(speed - own * FastMath.cos(parking.turn()), own * FastMath.sin(parking.turn()), 0),
                        leg.field(),
                        distance);
            } else {
                Vector3D deltaV = parking.impulse(end.field().mu(), speed);
                impulse(step, deltaV, end.field(), parking.periapsis());
                keepTangential(step, deltaV, Vector3D.PLUS_I);
            }
        } else {
            impulse(step, excess, leg.field(), distance);
            keepTangential(step, excess, state.getVelocity());
        }
    }

    /** A flyby turns the excess velocity for nothing, as far as its least altitude allows. A point turns nothing. */
    private void junction(Flight previous, Vector3D out) {
        int step = tariff.junction.orElse(Transfer.Arc.DEFECT);
        double distance = ends.from().getPosition().getNorm();
        if (!leg.from().target().isFlyby()) {
            impulse(step, out.add(previous.in()), leg.field(), distance);
            return;
        }
        Flyby flyby = new Flyby(
                leg.from().field().mu(), tariff.lowestPeriapsis, previous.in().negate(), out);
        boolean strong = step != Transfer.Arc.DEFECT && !leg.propulsion().isLowThrust(step);
        if (strong) {
            double periapsis = flyby.roughPeriapsis();
            impulse(
                    step,
                    new Vector3D(flyby.impulse(periapsis), 0, 0),
                    leg.from().field(),
                    periapsis);
        } else {
            impulse(step, new Vector3D(out.getNorm() - previous.in().getNorm(), 0, 0), leg.field(), distance);
        }
        excess(flyby.unturned() * Math.min(out.getNorm(), previous.in().getNorm()));
        double highest = leg.from().highestPeriapsis(problem.bodies());
        if (Double.isFinite(highest)) {
            double lacking = -new Flyby(flyby.mu(), highest, flyby.arriving(), out).unturned();
            excess(lacking * Math.min(out.getNorm(), previous.in().getNorm()));
        }
        Flight before = previous.previous();
        if (before != null
                && previous.leg().from().target().isFlyby()
                && previous.transfer().arcs().stream().skip(1).anyMatch(arc -> arc.step() == Transfer.Arc.DEFECT)) {
            keepMinimumDistance(
                    new Flyby(flyby.mu(), flyby.lowest(), before.in().negate(), previous.out()), flyby);
        }
    }

    /**
     * A conic that returns to its start keeps its least distance from the body's orbit, which is the coordinate xi of
     * Opik's b-plane. Changing that takes about the distance times the mean motion.
     */
    private void keepMinimumDistance(Flyby first, Flyby second) {
        Rv body = Rv.of(ends.from());
        Vector3D across = Vectors3.cross(body.v(), second.arriving()).normalize();
        double change = TIED
                * (second.offset(across, -1) - first.offset(across, 1))
                / body.timeScale(leg.field().mu());
        penalty += norms.length(1, change, 0, 0);
    }

    private void arcs() {
        if (transfer.thrust().isPresent()) {
            demand.thrust(transfer.thrust().get().deltaV());
            burned = 0;
            return;
        }
        List<Transfer.Arc> arcs = transfer.arcs();
        TwoBody field = leg.field();
        OptionalInt pinned = leg.spec().revolutions();
        double turns = 0;
        for (int i = 0; i < arcs.size(); i++) {
            Transfer.Arc arc = arcs.get(i);
            Rv start = Rv.of(arc.state());
            if (i > 0) {
                impulse(arc.step(), arc.deltaV(), field, start.r().getNorm());
                keepTangential(arc.step(), arc.deltaV(), start.v());
            }
            Transfer.Arc next = i + 1 < arcs.size() ? arcs.get(i + 1) : null;
            Rv end = next == null
                    ? Rv.of(transfer.arrival())
                    : new Rv(
                            next.state().getPosition(),
                            next.state().getVelocity().subtract(next.deltaV()));
            double duration = (next == null ? transfer.end() : next.start()) - arc.start();
            burned *=
                    (i == 0 && leg.from().nested()) || (next == null && leg.to().nested())
                            ? 0
                            : Math.exp(-Math.pow(duration / start.timeScale(field.mu()), 2) / 2);
            turns += pinned.isPresent() ? field.angleSwept(start, duration) / (2 * Math.PI) : 0;
            penalty += norms.positive(1, field.depth(field.lowest(start, end, duration)));
            if (Double.isFinite(leg.spec().farthest())) {
                penalty += norms.positive(
                        1,
                        leg.speed()
                                * (field.highest(start, end, duration)
                                                / leg.spec().farthest()
                                        - 1));
            }
        }
        if (pinned.isPresent()) {
            // No later rung can change the count of revolutions, so a wrong one is priced beyond any transfer.
            penalty +=
                    norms.outside(1, turns, new Bounds(pinned.getAsInt(), pinned.getAsInt() + 1.0), 100 * leg.speed());
        }
    }

    /** A row's miss is relative, and mending it takes about that share of the orbit's speed. */
    private void meet(int step, double time, Rv state) {
        Constraints target = problem.constraints(step).orElse(null);
        if (target != null) {
            double[] values = state.plus(problem.bodies().state(leg.centre(), target.centre(), time))
                    .rows(target, time);
            for (int i = 0; i < values.length; i++) {
                Bounds bounds = target.rows().get(i).bounds();
                if (bounds.isFixed()) {
                    unaided(leg.fastest() * (values[i] - bounds.min()), 0, 0);
                } else {
                    penalty += strictness * norms.outside(strictness, values[i], bounds, leg.fastest());
                }
            }
        }
    }

    private Account account(Account before, double elapsed) {
        Objective objective = problem.mission().objective();
        Masses masses = before.masses();
        double burning = 0;
        if (problem.mission().mass().isPresent()) {
            masses = new Masses(masses);
            burning = demand.weigh(masses);
        }
        double deltaV = before.deltaV() + demand.deltaV();
        double time = before.time() + tariff.pace * (elapsed + burning);
        double value = switch (objective) {
            case MAX_MASS -> tariff.reference * masses.loss();
            case MIN_DELTA_V -> deltaV;
            case MIN_TIME -> time + THRIFT * deltaV;
        };
        double ties = PER_IMPULSE * (transfer.arcs().size() - 1)
                + (objective == Objective.MIN_TIME ? 0 : PER_TIME * Math.log1p(elapsed / leg.period()));
        double penalties = before.penalty() + penalty + demand.penalty();
        double tied = before.ties() + ties;
        return new Account(
                value * (1 + tied) + penalties,
                penalties,
                deltaV,
                before.lowThrust() + demand.lowThrust(),
                time,
                tied,
                masses);
    }
}
