package org.stickney.optimizer.search;

import java.util.List;
import java.util.Optional;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.api.search.LegSpec;
import org.stickney.optimizer.ocp.EscapeSpiral;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Schedule;

/** When a leg's transfer may begin and end, and what that makes of the times of its steps. */
final class LegClock {
    /** In periods of the leg, how long a flight is sought where nothing limits it: if the date matters, and if not. */
    private static final double HORIZON = 3.2;

    private static final double UNDATED_HORIZON = 1.2;

    /** The longest wait that is sought where nothing limits it: between planets or equal orbits, and for a rendezvous. */
    private static final double FEW_PERIODS = 4;

    private static final double MANY_PERIODS = 250;

    /** The shortest flight, likewise. */
    private static final double SHORTEST = 0.002;

    private final Leg leg;
    private final Schedule schedule;
    private final boolean hurried;
    private final boolean drifts;

    /** The boundaries between which the transfer lies. */
    final int opening;

    final int closing;

    /** The time from the opening to the transfer, and from that to the closing. */
    final double lead;

    final double trail;

    /** Whether the step at that end may coast before its first manoeuvre, or after its last. */
    private final boolean idlesFirst;

    private final boolean idlesLast;
    private final double[] periods;
    private final double basin;

    /**
     * @param schedule takes brief burns as impulses
     * @param drifts whether J2 turns the ends' planes towards each other or apart
     */
    LegClock(Problem problem, Leg leg, Schedule schedule, boolean drifts) {
        this.drifts = drifts;
        this.leg = leg;
        this.schedule = schedule;
        hurried = problem.mission().objective() == Objective.MIN_TIME;
        opening = outermost(leg.from()).orElse(leg.first());
        closing = outermost(leg.to()).map(step -> step + 1).orElse(leg.to().step());
        lead = delay(leg.from());
        trail = delay(leg.to());
        idlesFirst = idles(problem, leg.from());
        idlesLast = idles(problem, leg.to());
        periods = new double[] {findPeriod(1), findPeriod(-1)};
        Bounds window = schedule.window(opening, schedule.blank());
        basin = Math.max(periods[0] / 60, Math.min(periods[0] / 4, (window.max() - window.min()) / 3));
    }

    private static Optional<Integer> outermost(LegEnd end) {
        List<Integer> steps = end.manoeuvres();
        return steps.isEmpty() || end.junction() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
    }

    private double delay(LegEnd end) {
        return end.spiral()
                .map(EscapeSpiral::duration)
                .orElseGet(() -> outermost(end).map(this::halfBurn).orElse(0.0));
    }

    /** An impulse stands in the middle of its burn. */
    double halfBurn(int step) {
        return leg.briefBurns().contains(step)
                ? schedule.between(step, step + 1).min() / 2
                : 0;
    }

    private boolean idles(Problem problem, LegEnd end) {
        return !end.nested()
                && outermost(end)
                        .filter(step -> problem.control(step).repeats()
                                && !leg.propulsion().isLowThrust(step))
                        .isPresent();
    }

    Schedule schedule() {
        return schedule;
    }

    /** The period of what is left or met, or of the leg if that is shorter. The cost varies on this scale. */
    double period(int sense) {
        return periods[sense > 0 ? 0 : 1];
    }

    /** About how far apart two departures must be to lead to different minima. A narrow window holds a few even so. */
    double basin() {
        return basin;
    }

    private double findPeriod(int sense) {
        LegSpec.End end = sense > 0 ? leg.spec().from() : leg.spec().to();
        boolean moves = end.kind() != LegSpec.Kind.ORBIT || !end.anyPhase();
        double period = Math.min(leg.period(), moves ? leg.field().period(end.size()) : Double.POSITIVE_INFINITY);
        return leg.end(sense)
                .planet()
                .map(planet ->
                        Math.min(period, planet.field().period(planet.moon().at(typicalTime()))))
                .orElse(period);
    }

    private double typicalTime() {
        return schedule.window(0, schedule.blank()).clamp(0);
    }

    /** A whole cycle of the two ends' relative phase, unless that is very long. */
    private double synodicPeriod() {
        double first = leg.field().period(leg.spec().from().size());
        double second = leg.field().period(leg.spec().to().size());
        double longest = leg.from().nested() || leg.to().nested() ? FEW_PERIODS : MANY_PERIODS;
        double synodic = 1.1 / Math.abs(1 / first - 1 / second) / Math.max(first, second);
        return Math.max(first, second) * (synodic < 4 * longest ? Math.min(synodic, longest) : FEW_PERIODS);
    }

    /** When the transfer is sought to begin, given the times that are chosen. */
    Bounds departures(double[] times) {
        Bounds allowed = schedule.window(opening, times);
        double min = allowed.min();
        double max = idlesFirst ? schedule.window(opening + 1, times).max() : allowed.max();
        if (!schedule.dependsOnDate()) {
            boolean anywhere = leg.spec().from().kind() == LegSpec.Kind.ORBIT
                    && leg.spec().from().anyPhase()
                    && leg.from().step() == 0;
            double turn =
                    anywhere ? 0 : 1.1 * leg.field().period(leg.spec().from().size());
            max = Math.min(
                    max, Math.max(min, schedule.window(leg.to().step(), times).min()) + turn);
        } else if (leg.from().step() == 0 && Double.isInfinite(schedule.earliest(opening))) {
            double arrival = schedule.earliest(leg.to().step());
            if (Double.isFinite(arrival) || Double.isInfinite(min)) {
                double latest = Double.isFinite(arrival) ? arrival : Double.isFinite(max) ? max - synodicPeriod() : 0;
                min = allowed.clamp(latest - HORIZON * leg.period());
            }
            max = Double.isFinite(max) ? max : min + synodicPeriod();
        } else if (cutsDepartures()) {
            max = Math.min(max, min + synodicPeriod());
        }
        return new Bounds(min + lead, Math.max(min, max) + lead);
    }

    /** Whether the mission allows departures at dates that are not sought. */
    boolean cutsDepartures() {
        if (!schedule.dependsOnDate() || leg.from().junction()) {
            return false;
        }
        int last = idlesFirst ? opening + 1 : opening;
        return leg.from().step() == 0
                ? Double.isInfinite(schedule.earliest(opening)) || Double.isInfinite(schedule.latest(last))
                : !schedule.isLimited(leg.from().step(), last);
    }

    /** Sets the boundaries up to the opening. The wait is on the orbit that is left. */
    void depart(double[] times, double departure, double wait) {
        schedule.choose(opening, departure - lead, times);
        schedule.choose(0, schedule.choose(leg.first(), times[opening] - wait, times), times);
    }

    /** When the mission lets the transfer end. */
    Bounds allowedArrivals(double[] times) {
        Bounds allowed = schedule.window(closing, times);
        double min = idlesLast ? schedule.window(closing - 1, times).min() : allowed.min();
        return new Bounds(Math.min(min, allowed.max()) - trail, allowed.max() - trail);
    }

    /** The part of that in which a model is sought. */
    Bounds arrivals(Bounds allowed, double departure, Model model) {
        double min = allowed.clamp(departure + SHORTEST * leg.period());
        double horizon = Math.max(
                model.transfers().horizon(), (schedule.dependsOnDate() ? HORIZON : UNDATED_HORIZON) * leg.period());
        return new Bounds(min, hasHorizon(model) ? allowed.clamp(min + horizon) : allowed.max());
    }

    private boolean hasHorizon(Model model) {
        return hurried || !schedule.isLimited(opening, closing) || !timeMatters(model);
    }

    /** Between orbits that do not move, more revolutions only repeat an impulsive transfer. */
    private boolean timeMatters(Model model) {
        return schedule.dependsOnDate() || drifts || model.transfers().horizon() > 0;
    }

    /** Whether the mission allows longer flights that might be better. */
    boolean cutsArrivals(Model model) {
        return !hurried && !model.isOpenEnded() && timeMatters(model) && !schedule.isLimited(opening, closing);
    }

    /** Sets the boundaries from the closing to the target. The wait is on the orbit that is met. */
    void arrive(double[] times, double arrival, double wait) {
        schedule.choose(closing, arrival + trail, times);
        schedule.choose(leg.to().step(), times[closing] + wait, times);
    }
}
