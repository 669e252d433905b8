package org.stickney.optimizer.search;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Draw;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Schedule;

/**
 * One leg, ready to be flown at any point of its coordinates: the times of departure and arrival, the waits on the
 * orbits at both ends, the time of each condition on the way, and the free elements of both ends.
 */
final class Course {
    static final int DEPARTURE = 0;
    static final int ARRIVAL = 1;
    static final int WAITS = 2;
    static final int WAYPOINTS = 4;

    /** A time beyond its bounds costs this many times what the time could be worth. */
    private static final double LATENESS = 10;

    final Problem problem;
    final Leg leg;
    final NodalDrift drift;
    final LegClock clock;
    final List<Model> models = new ArrayList<>();
    final Tariff tariff;

    /** Where the coordinates of each end's terminal begin, and where they all end. */
    private final int origin;

    private final int target;
    final int size;
    private final boolean continues;

    Course(Problem problem, Leg leg, @Nullable Leg before, Schedule schedule, List<LegModel> offered) {
        this.problem = problem;
        this.leg = leg;
        drift = new NodalDrift(problem, leg);
        clock = new LegClock(problem, leg, schedule, drift.matters());
        tariff = new Tariff(problem, leg, before);
        for (LegModel model : offered) {
            model.bind(leg.spec()).ifPresent(bound -> models.add(new Model(models.size(), model.id(), bound)));
        }
        continues = before != null
                && !before.to().nested()
                && !leg.from().nested()
                && !leg.from().junction()
                && leg.first() == leg.from().step() + 1;
        origin = WAYPOINTS + leg.waypoints().size();
        target = origin
                + (leg.from().nested() || continues ? 0 : leg.from().terminal().coordinates());
        size = target + (leg.to().nested() ? 0 : leg.to().terminal().coordinates());
    }

    /** How many coordinates other than the two times matter to a model. */
    int freedoms(Model model) {
        boolean waitsFirst = waits(leg.from(), leg.first(), clock.opening) && !continues;
        boolean waitsLast = waits(leg.to(), clock.closing, leg.to().step()) && !model.isOpenEnded();
        return (model.isOpenEnded() ? target : size) - origin + (waitsFirst ? 1 : 0) + (waitsLast ? 1 : 0);
    }

    private boolean waits(LegEnd end, int from, int to) {
        return !end.nested()
                && !end.terminal().anyPhase()
                && !end.target().leavesVelocityFree()
                && (!clock.schedule().between(from, to).isFixed()
                        || end.manoeuvres().stream().anyMatch(step -> problem.control(step) == Control.IMPULSES));
    }

    /** A leg's times and ends, before a transfer joins them. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Frame(double[] times, Ends ends, double lateness) {}

    /** It throws a {@link PropagationException} where the coordinates give no state. */
    Frame frame(
            @Nullable Flight previous, Model model, double[] point, Bounds speeds, @Nullable Ends known, Norms norms) {
        double[] times =
                previous == null ? clock.schedule().blank() : previous.times().clone();
        double departure;
        double late = 0;
        if (previous != null && leg.from().junction()) {
            departure = previous.transfer().end();
        } else {
            Bounds window = clock.departures(times);
            departure = window.isFixed() ? window.min() : point[DEPARTURE];
            late += lateness(departure, window, norms);
        }
        double before = wait(leg.from(), point[WAITS]);
        clock.depart(times, departure, before);
        Bounds allowed = clock.allowedArrivals(times);
        double arrival = Math.max(departure, allowed.min());
        double after = wait(leg.to(), point[WAITS + 1]);
        if (!model.isOpenEnded()) {
            Bounds window = clock.arrivals(allowed, departure, model);
            arrival = window.isFixed() && !leg.from().junction() ? window.min() : point[ARRIVAL];
            late += lateness(arrival, window, norms);
            if (!(arrival > departure)) {
                throw new PropagationException("the transfer has no time");
            }
            clock.arrive(times, arrival, after);
        }
        if (known != null && known.departure() == departure && known.arrival() == arrival && !continues) {
            return new Frame(times, known, late);
        }
        Rv from = previous != null && continues
                ? onwards(previous, departure)
                : state(leg.from(), new Draw(point, origin), times[leg.first()], departure);
        Rv to = model.isOpenEnded()
                ? from
                : state(leg.to(), new Draw(point, target), times[leg.to().step()], arrival);
        Ends inertial = new Ends(departure, from.pv(), arrival, to.pv(), speeds);
        Rv turned = drift.frame(model, times, inertial).turn(to, times[leg.to().step()], -1);
        return new Frame(
                times,
                turned.equals(to) ? inertial : new Ends(departure, from.pv(), arrival, turned.pv(), speeds),
                late);
    }

    /** Up to a revolution on an orbit whose phase is given. Elsewhere a wait changes nothing. */
    private double wait(LegEnd end, double coordinate) {
        double size = end.terminal().size();
        return end.nested() || end.terminal().anyPhase()
                ? 0
                : new Draw(new double[] {coordinate}, 0)
                        .between(0, 1.1 * leg.field().period(size));
    }

    double lateness(double time, Bounds window, Norms norms) {
        return norms.outside(1, time, window, LATENESS * tariff.pace);
    }

    /** On the conic of an end's target, which is met at another time. */
    private Rv state(LegEnd end, Draw draw, double met, double time) {
        if (end.nested()) {
            return end.carrier().at(time);
        }
        return end.terminal().anyPhase()
                ? end.terminal().draw(draw, time).state()
                : leg.field().coast(end.terminal().draw(draw, met).state(), time - met);
    }

    private Rv onwards(Flight previous, double time) {
        double met = previous.times()[leg.from().step()];
        Rv state = previous.drift()
                .turn(
                        previous.leg()
                                .field()
                                .coast(previous.end(), met - previous.transfer().end()),
                        met,
                        1);
        return leg.field()
                .coast(state.plus(problem.bodies().state(previous.leg().centre(), leg.centre(), met)), time - met);
    }

    /** The excess velocity at the end of a transfer, in reversed time. */
    Vector3D arrivalExcess(Ends ends, Transfer transfer) {
        return leg.to()
                .excess(ends.to().getVelocity().subtract(transfer.arrival().getVelocity()), transfer.end());
    }

    Vector3D departureExcess(Ends ends, Transfer transfer) {
        return leg.from()
                .excess(
                        transfer.arcs()
                                .get(0)
                                .state()
                                .getVelocity()
                                .subtract(ends.from().getVelocity()),
                        ends.departure());
    }

    /**
     * Prices a transfer within its frame.
     *
     * @param strictness the price of what no step can do, as a multiple of the dearest that one can
     */
    Flight price(
            @Nullable Flight previous,
            Model model,
            double[] point,
            Frame frame,
            Transfer transfer,
            double strictness,
            Norms norms) {
        Ends ends = frame.ends();
        double[] times = frame.times();
        double late = frame.lateness();
        for (Transfer.Arc arc : transfer.arcs()) {
            int step = arc.step();
            if (step != Transfer.Arc.DEFECT) {
                double half = clock.halfBurn(step);
                boolean lasts =
                        problem.control(step).takesTime() && !leg.briefBurns().contains(step);
                Bounds start = clock.schedule().window(step, times);
                late += lateness(
                        arc.start() - half,
                        lasts
                                ? new Bounds(
                                        start.min(),
                                        Math.max(
                                                start.min(),
                                                clock.schedule()
                                                        .window(step + 1, times)
                                                        .max()))
                                : start,
                        norms);
                if (!lasts) {
                    clock.schedule().choose(step, arc.start() - half, times);
                }
            }
        }
        if (model.isOpenEnded()) {
            late += lateness(
                    transfer.end(),
                    Bounds.atMost(
                            clock.schedule().window(leg.to().step(), times).max()),
                    norms);
            clock.schedule().choose(leg.to().step(), transfer.end(), times);
        }
        Vector3D out = departureExcess(ends, transfer);
        Vector3D in = arrivalExcess(ends, transfer);
        Bill bill = new Bill(this, ends, transfer, point, model.isOpenEnded(), strictness, norms);
        Account account = bill.settle(previous, out, in, times, strictness > 1 ? late : 0);
        return new Flight(previous, this, model, point, times, ends, transfer, out, in, account, norms.count());
    }
}
