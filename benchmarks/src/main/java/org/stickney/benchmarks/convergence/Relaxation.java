package org.stickney.benchmarks.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;

/** A change to one step after which every trajectory that flew the mission still does. */
enum Relaxation {
    /** The step's dates and durations may be a quarter more on each side. */
    WIDER,
    /** A coast becomes {@code impulses}. */
    IMPULSES;

    private static final double WIDENING = 0.25;

    /** What is added on each side of a range of dates besides, so that a fixed one opens too, in seconds. */
    private static final double LEAST_OPENING = 3600;

    /** Relaxes one of the steps that can be, chosen by the seed. Empty if there is none. */
    Optional<Mission> apply(Mission mission, long seed) {
        List<Step> steps = new ArrayList<>(mission.timeline());
        // Among finite burns, free impulses would leave the engines nothing to do.
        if (this == IMPULSES
                && !(mission.objective() == Objective.MIN_DELTA_V
                        && mission.engines().isEmpty())) {
            return Optional.empty();
        }
        int[] open = IntStream.range(0, steps.size())
                .filter(i -> !relaxed(steps.get(i)).equals(steps.get(i)))
                .toArray();
        if (open.length == 0) {
            return Optional.empty();
        }
        int chosen = open[new SplittableRandom(seed).nextInt(open.length)];
        steps.set(chosen, relaxed(steps.get(chosen)));
        return Optional.of(new Mission(
                mission.name() + " " + this + " " + chosen,
                mission.objective(),
                mission.gravity(),
                mission.indirectTerms(),
                mission.bodies(),
                mission.mass(),
                mission.engines(),
                steps,
                Optional.empty(),
                mission.stages(),
                mission.drag(),
                mission.solarPressure(),
                mission.launcher()));
    }

    private Step relaxed(Step step) {
        if (this == IMPULSES) {
            return step instanceof Step.Coast coast ? new Step.Impulses(Optional.empty(), coast.span()) : step;
        }
        if (step instanceof Step.Depart depart) {
            return new Step.Depart(depart.place(), wider(depart.timing()));
        }
        if (step instanceof Step.Reach reach) {
            return new Step.Reach(reach.place(), wider(reach.timing()));
        }
        if (step instanceof Step.Flyby flyby) {
            return new Step.Flyby(
                    flyby.body(), flyby.minAltitude(), flyby.impulse(), wider(flyby.timing()), flyby.maxAltitude());
        }
        if (step instanceof Step.Coast coast) {
            return new Step.Coast(wider(coast.span()));
        }
        if (step instanceof Step.Impulses impulses) {
            return new Step.Impulses(impulses.engine(), wider(impulses.span()));
        }
        if (step instanceof Step.Cruise cruise) {
            return new Step.Cruise(
                    cruise.engine(), cruise.throttle(), cruise.revolutions(), wider(cruise.span()), cruise.steering());
        }
        return step;
    }

    private static Timing wider(Timing timing) {
        Bounds dates = timing.tdbSeconds();
        double width = dates.hasMin() && dates.hasMax() ? dates.max() - dates.min() : 0;
        double opening = Math.rint(WIDENING * width + LEAST_OPENING);
        return new Timing(
                timing.earliest().map(date -> date.shiftedBy(-opening)),
                timing.latest().map(date -> date.shiftedBy(opening)),
                wider(timing.elapsed()));
    }

    private static Span wider(Span span) {
        return new Span(wider(span.duration()), span.gravity(), span.around(), span.maxDistance(), span.shadows());
    }

    private static Bounds wider(Bounds duration) {
        return new Bounds((1 - WIDENING) * duration.min(), (1 + WIDENING) * duration.max());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
