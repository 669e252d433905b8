package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Schedule;
import org.stickney.optimizer.ocp.State;

/** One leg in patched conics: its impulses assigned to steps, and those steps given their times. */
final class LegSketch {
    private final Problem problem;
    private final Schedule schedule;
    private final Router router;
    private final Route route;
    private final Leg leg;
    private final Optional<Escape> escape;
    private final Optional<Escape> capture;
    private final double[] times;
    private final List<Kick> kicks = new ArrayList<>();
    private double mass;

    /**
     * An impulse, the step that is to make it, and how long that step needs.
     *
     * @param unwinds 1 or -1 if it is only the outer end of a low-thrust escape or capture; else 0
     */
    private record Kick(int step, double time, double length, int unwinds) {}

    /** Chooses the leg's boundaries in {@code times}. The skew, from 0 to 1, shares out time that nothing decides. */
    LegSketch(
            Problem problem,
            Router router,
            Route route,
            Optional<Escape> escape,
            Optional<Escape> capture,
            double[] times,
            double mass,
            double skew) {
        this.problem = problem;
        this.router = router;
        this.route = route;
        this.escape = escape;
        this.capture = capture;
        this.times = times;
        this.mass = mass;
        schedule = problem.schedule();
        leg = route.leg();
        listKicks();
        chooseTimes(skew);
    }

    double massAfter() {
        return mass;
    }

    private void listKicks() {
        List<Link> links = route.links();
        List<Integer> steps = new ArrayList<>(
                leg.from().steps().isEmpty()
                        ? List.of(leg.first() - 1)
                        : leg.from().steps());
        steps.addAll(router.hopSteps().subList(0, links.size() - 2));
        List<Integer> arriving = new ArrayList<>(
                leg.to().steps().isEmpty()
                        ? List.of(leg.to().target())
                        : leg.to().steps());
        Collections.reverse(arriving);
        steps.addAll(arriving);
        double leave = route.leaving().time() - escape.map(Escape::duration).orElse(0.0);
        double arrive = route.arriving().time() + capture.map(Escape::duration).orElse(0.0);
        List<Link> all = links(leave, arrive);
        int accounted = leg.from().target();
        for (int k = 0; k < steps.size(); k++) {
            int step = steps.get(k);
            for (; accounted < step; accounted++) {
                mass -= problem.step(accounted) instanceof Step.Drop drop ? Math.min(drop.mass(), 0.9 * mass) : 0;
            }
            Link link = all.get(k + 1);
            Rv after = link.after().at(link.time());
            double size = after.v().distance(all.get(k).after().at(link.time()).v());
            int unwinds = k == 0 && router.well(1).isPresent()
                    ? 1
                    : k == steps.size() - 1 && router.well(-1).isPresent() ? -1 : 0;
            if (unwinds != 0) {
                size = (unwinds > 0 ? escape : capture).orElseThrow().cost()
                        + (unwinds < 0 && route.leaving().after() instanceof Spiral shape ? shape.deltaV() : 0);
            }
            double length = spend(step, size, State.of(leg.field().body(), after), link.time());
            kicks.add(new Kick(step, link.time(), unwinds == 0 ? length : 0, unwinds));
        }
    }

    /** Takes a manoeuvre's propellant from the mass, and returns the time that it takes. */
    private double spend(int step, double size, State place, double time) {
        if (!(problem.step(step) instanceof Step.Powered powered)) {
            mass *= problem.engine(step).isPresent() ? Math.exp(-size / problem.exhaustVelocity(step)) : 1;
            return 0;
        }
        Problem.Performance engine = problem.performance(step, place, time);
        if (!(engine.thrust() > 0)) {
            return 0;
        }
        double length = -mass * Math.expm1(-size * engine.massFlow() / engine.thrust()) / engine.massFlow();
        length = powered instanceof Step.Burn ? powered.span().duration().clamp(length) : length;
        mass = Math.max(0.05 * mass, mass - length * engine.massFlow());
        return length;
    }

    /**
     * The whole leg about its centre: first the motion from the first target, then each impulse.
     *
     * @param start the time of an escape's own origin
     * @param end that of a capture's
     */
    private List<Link> links(double start, double end) {
        List<Link> main = route.links();
        double leave = start + escape.map(Escape::duration).orElse(0.0);
        double arrive = end - capture.map(Escape::duration).orElse(0.0);
        Motion transfer = main.get(main.size() - 2).after();
        transfer = throughPlanet(throughPlanet(transfer, leg.from(), route.out(), 1), leg.to(), route.in(), -1);
        Motion patched = transfer;
        List<Link> links = new ArrayList<>();
        List<Motion> leaving =
                escape.map(way -> motions(way, leg.from(), start, 1)).orElse(List.of());
        List<Motion> arriving =
                capture.map(way -> motions(way, leg.to(), end, -1)).orElse(List.of());
        if (escape.isPresent()) {
            patched = patched.plus(
                    patch(transfer, leaving.get(leaving.size() - 1), router.carrier(leg.from()), leave, arrive));
        }
        if (capture.isPresent()) {
            patched = patched.plus(
                    patch(transfer, arriving.get(arriving.size() - 1), router.carrier(leg.to()), arrive, leave));
        }
        if (escape.isPresent()) {
            links.add(new Link(start, leaving.get(0)));
            for (int k = 1; k < leaving.size() - 1; k++) {
                links.add(new Link(start + escape.get().links().get(k - 1).time(), leaving.get(k)));
            }
            links.add(new Link(leave, patched));
        } else {
            links.add(new Link(start, route.origin()));
            links.addAll(main.subList(0, main.size() - 2));
            links.add(new Link(main.get(main.size() - 2).time(), patched));
        }
        for (int k = arriving.size() - 2; k >= 0; k--) {
            links.add(new Link(end - capture.orElseThrow().links().get(k).time(), arriving.get(k)));
        }
        if (capture.isEmpty()) {
            links.add(new Link(
                    route.arriving().time(),
                    leg.to().freeVelocity() ? patched : route.arriving().after()));
        }
        return links;
    }

    /** The transfer, bent by the planet of a moon at one end. */
    private Motion throughPlanet(Motion transfer, Leg.End end, Crossing crossing, int sense) {
        if (end.via().isEmpty()) {
            return transfer;
        }
        Field planet = end.via().get();
        double near = (sense > 0 ? route.leaving() : route.arriving()).time();
        double far = (sense > 0 ? route.arriving() : route.leaving()).time();
        Motion carrier =
                time -> problem.bodies().state(planet.body(), leg.field().body(), time);
        return transfer.plus(
                patch(transfer, carrier.plus(planet.conic(crossing.aboutPlanet(), near)), carrier, near, far));
    }

    /** The parking orbit and each conic after it, outwards, about the leg's centre and in the mission's time. */
    private List<Motion> motions(Escape way, Leg.End end, double origin, int sense) {
        Motion carrier = router.carrier(end);
        UnaryOperator<Motion> timed = outwards -> carrier.plus(time -> {
            Rv state = outwards.at(sense * (time - origin));
            return new Rv(state.r(), state.v().scalarMultiply(sense));
        });
        List<Motion> motions = new ArrayList<>(List.of(way.spiral()
                .map(timed)
                .orElseGet(() -> carrier.plus(end.host().conic(way.pick().state(), origin)))));
        way.links().forEach(link -> motions.add(timed.apply(link.after())));
        return motions;
    }

    /**
     * What a hyperbola adds to the transfer, by matched asymptotes: its departure from the straight line that the
     * transfer begins as. It fades out towards the far end.
     */
    private static Motion patch(Motion transfer, Motion hyperbola, Motion carrier, double near, double far) {
        Rv line = transfer.at(near).minus(carrier.at(near));
        return time -> {
            Rv bend = hyperbola
                    .at(time)
                    .minus(carrier.at(time))
                    .minus(new Rv(line.r().add(time - near, line.v()), line.v()));
            double s = (time - near) / (far - near);
            double weight = 1 - Motion.smoothStep(s);
            return new Rv(
                    bend.r().scalarMultiply(weight),
                    new Vector3D(weight, bend.v(), -Motion.smoothSlope(s) / (far - near), bend.r()));
        };
    }

    private void chooseTimes(double skew) {
        Kick first = kicks.get(0);
        Kick last = kicks.get(kicks.size() - 1);
        int target = leg.to().target();
        double start =
                escape.map(way -> route.leaving().time() - way.duration()).orElse(route.times()[leg.first()]);
        double end =
                capture.map(way -> route.arriving().time() + way.duration()).orElse(route.times()[target]);
        if (Double.isNaN(times[leg.first()])) {
            schedule.choose(
                    leg.first(),
                    slides(leg.from(), first) ? Math.min(start, first.time() - first.length() / 2) : start,
                    times);
        }
        schedule.choose(target, slides(leg.to(), last) ? Math.max(end, last.time() + last.length() / 2) : end, times);
        times[target + 1] = times[target];
        for (Kick kick : kicks) {
            Step step = problem.step(kick.step());
            boolean alone =
                    kicks.stream().filter(other -> other.step() == kick.step()).count() == 1;
            if (kick.unwinds() != 0) {
                int outer = kick.unwinds() > 0 ? kick.step() + 1 : kick.step();
                if (alone && !router.engines().isWeak(kick.step())) {
                    schedule.choose(outer, kick.time(), times);
                }
            } else if (step instanceof Step.Impulse || (step instanceof Step.Burn && alone && !isSpiral(kick))) {
                int sense = kick.equals(last) ? -1 : 1;
                int near = sense < 0 ? kick.step() + 1 : kick.step();
                double edge = schedule.choose(near, kick.time() - sense * kick.length() / 2, times);
                schedule.choose(near + sense, edge + sense * kick.length(), times);
            }
        }
        for (int boundary = leg.first(); boundary < target; boundary++) {
            if (Double.isNaN(times[boundary]) && !Double.isNaN(route.times()[boundary])) {
                schedule.choose(boundary, route.times()[boundary], times);
            }
        }
        shareOut(problem, times, target, skew, this::claim);
    }

    private boolean isSpiral(Kick kick) {
        return route.shape() instanceof Shape.Winding && router.engines().isWeak(kick.step());
    }

    private boolean slides(Leg.End end, Kick kick) {
        return end.terminal().slides() && (end.nested() || !router.engines().isWeak(kick.step()));
    }

    /** How much of the time between two decided boundaries a step should get. */
    private double claim(int step) {
        if (!(problem.step(step) instanceof Step.Timed timed)
                || timed.span().duration().isFixed()) {
            return 0;
        }
        boolean local = timed.span()
                .around()
                .filter(body -> !body.equals(leg.field().body()))
                .isPresent();
        return local || (timed instanceof Step.Burn && !router.engines().isWeak(step)) ? 1e-4 : 1;
    }

    /** Chooses each boundary up to the last that is still open. */
    private static void shareOut(Problem problem, double[] times, int last, double skew, IntToDoubleFunction claim) {
        Schedule schedule = problem.schedule();
        for (int boundary = 0; boundary < last; boundary++) {
            if (!Double.isNaN(times[boundary])) {
                continue;
            }
            Bounds window = schedule.window(boundary, times);
            double later = 0;
            for (int step = boundary; Double.isNaN(times[step]); step++) {
                later += claim.applyAsDouble(step);
            }
            double own = boundary == 0 ? 0 : skew * claim.applyAsDouble(boundary - 1);
            double share = own == 0 ? 0 : own / (own + (1 - skew) * later);
            schedule.choose(boundary, window.min() + share * (window.max() - window.min()), times);
        }
    }

    /** The time of an escape's or a capture's origin, now that the steps have theirs. */
    private double origin(Optional<Escape> way, Leg.End end, int boundary, Kick kick, int sense) {
        boolean slides = way.isPresent() && end.terminal().slides();
        double length = Math.min(kick.length(), times[kick.step() + 1] - times[kick.step()]);
        return times[boundary] + (slides ? sense * length / 2 : 0);
    }

    private double start() {
        return origin(escape, leg.from(), leg.first(), kicks.get(0), 1);
    }

    private double end() {
        return origin(capture, leg.to(), leg.to().target(), kicks.get(kicks.size() - 1), -1);
    }

    /** When a fast moon is looked up for the leg's departure. */
    Optional<Piece.Clock> departureClock() {
        return clock(escape, route.leaving().time() + times[leg.first()] - start());
    }

    Optional<Piece.Clock> arrivalClock() {
        return clock(capture, route.arriving().time() + times[leg.to().target()] - end());
    }

    private static Optional<Piece.Clock> clock(Optional<Escape> way, double time) {
        return way.filter(found -> found.pick().lead().isPresent())
                .map(found -> new Piece.Clock(time + found.pick().lead().getAsDouble(), false));
    }

    List<Joint> joints() {
        List<Link> links = links(start(), end());
        List<Joint> joints = new ArrayList<>();
        for (int k = 0; k < kicks.size(); k++) {
            Kick kick = kicks.get(k);
            Bounds step = new Bounds(times[kick.step()], Math.max(times[kick.step()], times[kick.step() + 1]));
            boolean alone =
                    kicks.stream().filter(other -> other.step() == kick.step()).count() == 1;
            boolean whole = alone && problem.step(kick.step()) instanceof Step.Burn && !isSpiral(kick);
            double room = step.max() - step.min();
            double length = whole ? room : Math.min(kick.length(), room / 3);
            double time = links.get(k + 1).time();
            double from = Math.max(step.min(), Math.min(time - length / 2, step.max() - length));
            if (!(problem.step(kick.step()) instanceof Step.Timed) || problem.step(kick.step()) instanceof Step.Stay) {
                from = step.max();
                length = 0;
            }
            if (kick.unwinds() != 0) {
                from = time;
                length = 0;
            }
            joints.add(new Joint(
                    kick.step(),
                    time,
                    from,
                    from + length,
                    links.get(k).after(),
                    links.get(k + 1).after()));
        }
        return joints;
    }
}
