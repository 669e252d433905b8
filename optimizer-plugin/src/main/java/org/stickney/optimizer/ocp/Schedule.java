package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.MissionException;

/**
 * What the dates and durations of a mission allow, as a simple temporal network. Boundary k is the instant before
 * step k. After the all-pairs closure, times can be chosen one by one, each within its window, and never clash.
 */
public final class Schedule {
    private static final double ROUNDING = 1e-6;

    /** The greatest time from one boundary to another. The last index is J2000. */
    private final double[][] longest;

    /** The same from the mission alone, before the span of the ephemeris and the endurance of burns. */
    private double[][] written;

    private final int origin;
    private boolean startsAtOrigin;
    private boolean moving;

    private Schedule(int steps) {
        origin = steps + 1;
        longest = new double[origin + 1][origin + 1];
        written = longest;
        for (int i = 0; i <= origin; i++) {
            Arrays.fill(longest[i], Double.POSITIVE_INFINITY);
            longest[i][i] = 0;
        }
    }

    static Schedule of(Problem problem) {
        Schedule schedule = new Schedule(problem.steps());
        boolean dated = false;
        for (int i = 0; i < problem.steps(); i++) {
            Bounds duration = problem.activity(i).duration();
            schedule.require(i, i + 1, new Bounds(Math.max(0, duration.min()), duration.max()));
            if (problem.activity(i).target().isPresent()) {
                Target target = problem.graph().target(i);
                dated |= !target.dates().isFree();
                if (!schedule.require(schedule.origin, i, target.dates())
                        || !schedule.require(0, i, target.elapsed())) {
                    throw new MissionException(
                            problem.path(i),
                            "its date or elapsed time cannot be met, given the dates and durations before it");
                }
            }
        }
        List<Track> moving = movingBodies(problem);
        schedule.moving = !moving.isEmpty();
        schedule.startsAtOrigin = !dated && moving.isEmpty();
        if (schedule.startsAtOrigin) {
            schedule.require(schedule.origin, 0, Bounds.exactly(0));
        }
        schedule.written = Arrays.stream(schedule.longest).map(double[]::clone).toArray(double[][]::new);
        moving.forEach(track -> schedule.cover(problem, track));
        IntStream.range(0, problem.steps()).forEach(step -> schedule.burnOut(problem, step));
        return schedule;
    }

    /** The tracks that the mission looks up. */
    private static List<Track> movingBodies(Problem problem) {
        List<Track> tracks = new ArrayList<>();
        for (int i = 0; i < problem.steps(); i++) {
            Set<Body> bodies = new LinkedHashSet<>(problem.gravity(i));
            problem.constraints(i).ifPresent(constraints -> bodies.add(constraints.centre()));
            problem.thruster(i).filter(thruster -> !thruster.isConstant()).ifPresent(thruster -> bodies.add(Body.SUN));
            problem.shadows(i).forEach(shadow -> bodies.add(Body.SUN));
            problem.mission().solarPressure().ifPresent(pressure -> bodies.add(Body.SUN));
            Body heaviest = problem.bodies().heaviest(problem.gravity(i));
            bodies.remove(heaviest);
            bodies.forEach(body -> tracks.add(problem.bodies().track(body, heaviest)));
        }
        return tracks;
    }

    /** Keeps the mission within a track. A date that is written or forced outside it is the track's own error. */
    private void cover(Problem problem, Track track) {
        double[] unused = new double[3];
        for (int step : problem.graph().targets()) {
            Bounds dates = problem.graph().target(step).dates();
            DoubleStream.of(dates.min(), dates.max())
                    .filter(Double::isFinite)
                    .forEach(date -> track.evaluate(date, 0, unused));
        }
        for (int boundary : new int[] {0, origin - 1}) {
            if (!require(origin, boundary, new Bounds(track.start(), track.end()))) {
                track.evaluate(between(origin, boundary).clamp(track.start()), 0, unused);
            }
        }
    }

    /** No burn outlasts the mass, so none can take up the time between two dates that are far apart. */
    private void burnOut(Problem problem, int step) {
        if (problem.control(step) == Control.BURN
                && problem.thruster(step).orElseThrow().isConstant()) {
            double flow =
                    problem.performance(step, State.of(Body.SUN, Rv.ZERO), 0).massFlow();
            require(step, step + 1, Bounds.atMost(problem.initialMass() / flow));
        }
    }

    /** Adds a constraint and closes the network again, unless it contradicts the others. */
    private boolean require(int from, int to, Bounds bounds) {
        if (bounds.max() + longest[to][from] < -ROUNDING || longest[from][to] - bounds.min() < -ROUNDING) {
            return false;
        }
        shorten(from, to, Math.max(bounds.max(), -longest[to][from]));
        shorten(to, from, Math.max(-bounds.min(), -longest[from][to]));
        return true;
    }

    private void shorten(int from, int to, double length) {
        for (int i = 0; i <= origin && length < Double.POSITIVE_INFINITY; i++) {
            for (int j = 0; j <= origin; j++) {
                longest[i][j] = Math.min(longest[i][j], longest[i][from] + length + longest[to][j]);
            }
        }
    }

    /** With the durations of some steps fixed, each as near to a wish as the other times allow. */
    public Schedule withDurations(List<Integer> steps, IntToDoubleFunction wish) {
        Schedule narrowed = new Schedule(origin - 1);
        Arrays.setAll(narrowed.longest, i -> longest[i].clone());
        narrowed.written = written;
        narrowed.moving = moving;
        narrowed.startsAtOrigin = startsAtOrigin;
        for (int step : steps) {
            narrowed.require(
                    step,
                    step + 1,
                    Bounds.exactly(narrowed.between(step, step + 1).clamp(wish.applyAsDouble(step))));
        }
        return narrowed;
    }

    /** Whether the mission looks up a body that moves, so that its date matters. */
    public boolean dependsOnDate() {
        return moving;
    }

    /** Whether the mission has no date and no moving body, and so starts at J2000. */
    public boolean startsAtOrigin() {
        return startsAtOrigin;
    }

    /** The time that may pass from one boundary to another. */
    public Bounds between(int from, int to) {
        return ordered(-longest[to][from], longest[from][to]);
    }

    /** Whether the mission itself limits the time from one boundary to another. */
    public boolean isLimited(int from, int to) {
        return written[from][to] < Double.POSITIVE_INFINITY || written[origin][to] < Double.POSITIVE_INFINITY;
    }

    /** The earliest time that the mission itself allows at a boundary, which may be minus infinity. */
    public double earliest(int boundary) {
        return -written[boundary][origin];
    }

    /** The latest likewise, which may be infinite. */
    public double latest(int boundary) {
        return written[origin][boundary];
    }

    /** One time for each boundary, with none chosen yet. */
    public double[] blank() {
        double[] times = new double[origin];
        Arrays.fill(times, Double.NaN);
        return times;
    }

    /** When a boundary may be, given the times that are already chosen. */
    public Bounds window(int boundary, double[] times) {
        double min = -longest[boundary][origin];
        double max = longest[origin][boundary];
        for (int i = 0; i < origin; i++) {
            if (!Double.isNaN(times[i])) {
                min = Math.max(min, times[i] - longest[boundary][i]);
                max = Math.min(max, times[i] + longest[i][boundary]);
            }
        }
        return ordered(min, max);
    }

    /** Chooses the allowed time nearest to a wish, and returns it. */
    public double choose(int boundary, double wish, double[] times) {
        times[boundary] = window(boundary, times).clamp(wish);
        return times[boundary];
    }

    private static Bounds ordered(double min, double max) {
        return new Bounds(min, max - min < ROUNDING ? min : max);
    }
}
