package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.ocp.Bodies;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;

/**
 * Cuts a phase into cells that are each a share of the local time scale, so that they crowd along hyperbolas and
 * around periapses.
 *
 * @param main the centre about which most of the phase is flown, spirals apart; only its cells stretch with the duration
 * @param timeScale the longest local time scale along the phase, or a share of a long spiral
 * @param crowded whether the phase is one of very many in its step, as the arcs of a long spiral are
 */
record Mesh(List<Interval> intervals, Body main, double timeScale, boolean crowded) {
    /** The share of a long spiral's duration that is its time scale. */
    static final double SPIRAL_SCALE = 0.3;

    /** An end of a phase with a greater eccentricity is that of an escape or a capture. */
    private static final double OPEN = 0.9;

    private static final int MOST_SAMPLES = 200_000;

    /**
     * One cell.
     *
     * @param give its share of any change of its spiral's angle
     */
    record Interval(Body centre, double start, double duration, Optional<SpiralArc> spiral, double give) {}

    /**
     * How fine a mesh is.
     *
     * @param share of the local time scale in one cell
     * @param least the fewest cells
     * @param longer the factor on the cells of a long spiral
     */
    record Grain(double share, int least, double longer) {}

    /**
     * A point of the phase, with the angle swept up to it and the local time scale there.
     *
     * @param open whether the orbit about the centre is a hyperbola, or nearly so
     */
    private record Sample(double offset, double angle, double local, Body centre, boolean open) {}

    static Mesh of(Problem problem, Piece.Phase phase, double share, int least) {
        return of(problem, phase, new Grain(share, least, 1), false);
    }

    static Mesh of(Problem problem, Piece.Phase phase, Grain grain, boolean crowded) {
        List<Sample> samples = sample(problem, phase);
        List<SpiralArc> spirals = spirals(samples, problem.bodies().heaviest(problem.gravity(phase.step())));
        double[] counts = new double[samples.size()];
        double longest = 0;
        for (int k = 1; k < counts.length; k++) {
            Sample sample = samples.get(k - 1);
            double step = samples.get(k).offset - sample.offset;
            double share =
                    grain.share * (crowded || spiralAt(spirals, sample.angle).isPresent() ? grain.longer : 1);
            double least = step > 0 ? least(grain, crowded) / phase.duration() : 0;
            counts[k] = counts[k - 1] + step * (1 / (share * sample.local) + least);
            longest = Math.max(longest, sample.local);
        }
        List<Interval> intervals = cut(problem, phase, samples, counts, spirals);
        Map<Body, Double> spent = new LinkedHashMap<>();
        intervals.forEach(interval ->
                spent.merge(interval.centre, interval.spiral.isPresent() ? 0 : interval.duration, Double::sum));
        return new Mesh(
                intervals,
                Collections.max(spent.entrySet(), Map.Entry.comparingByValue()).getKey(),
                spirals.isEmpty() || spent.size() > 1 ? longest : SPIRAL_SCALE * phase.duration(),
                crowded);
    }

    /** The many arcs of a long spiral get half as many, and one is enough. */
    private static int least(Grain grain, boolean crowded) {
        return crowded ? grain.least / 2 : grain.least;
    }

    private static List<Sample> sample(Problem problem, Piece.Phase phase) {
        List<Body> gravity = problem.gravity(phase.step());
        List<Sample> samples = new ArrayList<>();
        double offset = 0;
        double angle = 0;
        do {
            double time = phase.start() + offset;
            State state = phase.at(time);
            double local = localTime(problem, gravity, state, time);
            if (!(local > 0) || samples.size() > MOST_SAMPLES) {
                throw new PropagationException("the path needs too fine a mesh");
            }
            Body centre = problem.bodies().centre(state, gravity, time);

            double step = Math.min(0.25 * local, phase.duration() - offset);
            Rv rv = problem.bodies().about(centre, state, time).rv();
            samples.add(new Sample(
                    offset,
                    angle,
                    local,
                    centre,
                    rv.eccentricity(problem.bodies().mu(centre)).getNorm() > OPEN));
            angle += step * rv.momentum().getNorm() / rv.r().getNormSq();
            offset += step;
        } while (phase.duration() - offset > 1e-12 * offset);
        Sample last = samples.get(samples.size() - 1);
        samples.add(new Sample(phase.duration(), angle, last.local, last.centre, last.open));
        return samples;
    }

    private static List<SpiralArc> spirals(List<Sample> samples, Body heaviest) {
        List<SpiralArc> spirals = new ArrayList<>();
        int last = samples.size() - 1;
        for (int first = 0, k = 1; k <= last; k++) {
            Sample start = samples.get(first);
            if (k == last || !samples.get(k).centre.equals(start.centre)) {
                SpiralArc.within(
                                start.centre,
                                !start.centre.equals(heaviest) || start.open || samples.get(k).open,
                                start.angle,
                                samples.get(k).angle,
                                first == 0 && !start.open,
                                k == last && !samples.get(k).open)
                        .ifPresent(spirals::add);
                first = k;
            }
        }
        return spirals;
    }

    private static Optional<SpiralArc> spiralAt(List<SpiralArc> spirals, double angle) {
        return spirals.stream().filter(spiral -> spiral.holds(angle)).findFirst();
    }

    /** Cuts at equal steps of the running count of cells. */
    private static List<Interval> cut(
            Problem problem, Piece.Phase phase, List<Sample> samples, double[] counts, List<SpiralArc> spirals) {
        List<Interval> intervals = new ArrayList<>();
        double total = counts[counts.length - 1];
        int cells = Math.max(1, (int) Math.ceil(total - 0.2));
        double from = 0;
        double early = 0;
        for (int cell = 1, k = 1; cell <= cells; cell++) {
            double to = phase.duration();
            double late = samples.get(counts.length - 1).angle;
            if (cell < cells) {
                double count = total * cell / cells;
                while (counts[k] < count) {
                    k++;
                }
                double share = (count - counts[k - 1]) / (counts[k] - counts[k - 1]);
                Sample before = samples.get(k - 1);
                to = before.offset + share * (samples.get(k).offset - before.offset);
                late = before.angle + share * (samples.get(k).angle - before.angle);
            }
            double middle = phase.start() + (from + to) / 2;
            Body centre = problem.bodies().centre(phase.at(middle), problem.gravity(phase.step()), middle);
            Optional<SpiralArc> spiral = spiralAt(spirals, (early + late) / 2)
                    .filter(found -> found.centre().equals(centre));
            double give = spiral.isPresent() ? spiral.get().give(early, late) : 0;
            intervals.add(new Interval(centre, phase.start() + from, to - from, spiral, give));
            from = to;
            early = late;
        }
        return intervals;
    }

    /** Lesser bodies get longer cells, since a passage only has to be resolved, not a whole orbit. */
    private static double localTime(Problem problem, List<Body> gravity, State state, double time) {
        Bodies bodies = problem.bodies();
        Body heaviest = bodies.heaviest(gravity);
        double shortest = Double.POSITIVE_INFINITY;
        for (Body body : gravity) {
            Rv rv = bodies.about(body, state, time).rv();
            boolean passing = !body.equals(heaviest) && rv.c3(bodies.mu(body)) > 0;
            shortest = Math.min(shortest, (passing ? 1.5 : 1) * rv.timeScale(bodies.mu(body)));
        }
        return shortest;
    }

    /** Whether any of it is a spiral. */
    boolean winds() {
        return intervals.stream().anyMatch(interval -> interval.spiral.isPresent());
    }

    /** Whether it is one spiral from end to end. */
    boolean isSpiral() {
        return intervals.stream().allMatch(interval -> interval.spiral.isPresent());
    }

    /**
     * For each spiral, the run of cells about its centre that leads into it or out of it, as a map from the index of the
     * run's later end to that of its earlier end.
     */
    Map<Integer, Integer> approaches() {
        Map<Integer, Integer> runs = new HashMap<>();
        for (int i = 1; i < intervals.size(); i++) {
            Optional<SpiralArc> entered = intervals.get(i).spiral.filter(SpiralArc::inwards);
            Optional<SpiralArc> left = intervals.get(i - 1).spiral.filter(spiral -> !spiral.inwards());
            if (entered.isPresent() && intervals.get(i - 1).spiral.isEmpty()) {
                runs.put(i, farthest(i, -1));
            } else if (left.isPresent() && intervals.get(i).spiral.isEmpty()) {
                runs.put(farthest(i, 1), i);
            }
        }
        runs.entrySet().removeIf(run -> run.getKey().equals(run.getValue()));
        return runs;
    }

    /** The last cell about the same centre, going one way from another. */
    private int farthest(int from, int way) {
        int at = from;
        while (at + way >= 0
                && at + way < intervals.size()
                && intervals.get(at + way).centre.equals(intervals.get(from).centre)) {
            at += way;
        }
        return at;
    }

    /** Whether a cell keeps its length: it is about another centre than the main one, and in no spiral. */
    boolean isRigid(Interval interval) {
        return interval.spiral.isEmpty() && !interval.centre.equals(main);
    }

    double rigid() {
        return time(this::isRigid);
    }

    double time(Predicate<Interval> counted) {
        return intervals.stream()
                .filter(counted)
                .mapToDouble(Interval::duration)
                .sum();
    }
}
