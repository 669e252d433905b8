package org.stickney.optimizer.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.model.Piece;
import org.stickney.optimizer.model.Rv;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.Sky;
import org.stickney.optimizer.model.State;
import org.stickney.optimizer.model.Trajectory;
import org.stickney.optimizer.program.Affine;

/**
 * Cuts a phase into cells that are each a share of the local time scale, so that they crowd along hyperbolas and
 * around periapses.
 *
 * @param main the centre about which most of the phase is flown; only its cells stretch with the duration
 * @param timeScale the longest local time scale along the phase, or a share of a long spiral
 * @param turns about the main centre, if there is no other; else 0
 */
record Mesh(List<Interval> intervals, Body main, double timeScale, double turns) {
    /** Over very many revolutions the errors of the cells average out, so they may be this much longer. */
    private static final double LONG_CELLS = 1.4;

    private static final int MOST_SAMPLES = 200_000;

    record Interval(Body centre, double start, double duration) {}

    /**
     * Lays the mesh.
     *
     * @param share of the local time scale in one cell
     * @param least the fewest cells
     */
    static Mesh of(Scene scene, Piece.Phase phase, double share, int least) {
        List<Body> gravity = scene.gravity(phase.step());
        List<double[]> samples = new ArrayList<>();
        double offset = 0;
        double count = 0;
        double longest = 0;
        double angle = 0;
        do {
            double time = phase.start() + offset;
            State state = phase.at(time);
            double local = localTime(scene, gravity, state, time);
            if (!(local > 0) || samples.size() > MOST_SAMPLES) {
                throw new PropagationException("the path needs too fine a mesh");
            }
            longest = Math.max(longest, local);
            samples.add(new double[] {offset, count});
            double step = Math.min(0.25 * local, phase.duration() - offset);
            Rv rv = scene.sky()
                    .about(scene.sky().centre(state, gravity, time), state, time)
                    .rv();
            angle += step * rv.momentum().getNorm() / rv.r().getNormSq();
            offset += step;
            count += step * (1 / (share * local) + (step > 0 ? least / phase.duration() : 0));
        } while (phase.duration() - offset > 1e-12 * offset);
        samples.add(new double[] {phase.duration(), count});
        double turns = angle / (2 * Math.PI);
        count /= turns > 3 * Trajectory.MANY_TURNS ? LONG_CELLS : 1;
        List<Interval> intervals = cut(scene, phase, samples, Math.max(1, (int) Math.ceil(count - 0.2)));
        Map<Body, Double> spent = new LinkedHashMap<>();
        intervals.forEach(interval -> spent.merge(interval.centre(), interval.duration(), Double::sum));
        return new Mesh(
                intervals,
                Collections.max(spent.entrySet(), Map.Entry.comparingByValue()).getKey(),
                spent.size() == 1 && turns > Trajectory.MANY_TURNS ? 0.3 * phase.duration() : longest,
                spent.size() == 1 ? turns : 0);
    }

    boolean winds() {
        return turns > Trajectory.MANY_TURNS;
    }

    /** Cuts at equal steps of the running count of cells, from samples of (offset, count). */
    private static List<Interval> cut(Scene scene, Piece.Phase phase, List<double[]> samples, int cells) {
        List<Interval> intervals = new ArrayList<>();
        double total = samples.get(samples.size() - 1)[1];
        double from = 0;
        for (int cell = 1, k = 1; cell <= cells; cell++) {
            double to = phase.duration();
            if (cell < cells) {
                double count = total * cell / cells;
                while (samples.get(k)[1] < count) {
                    k++;
                }
                double[] before = samples.get(k - 1);
                double[] after = samples.get(k);
                to = before[0] + (after[0] - before[0]) * (count - before[1]) / (after[1] - before[1]);
            }
            double middle = phase.start() + (from + to) / 2;
            Body centre = scene.sky().centre(phase.at(middle), scene.gravity(phase.step()), middle);
            intervals.add(new Interval(centre, phase.start() + from, to - from));
            from = to;
        }
        return intervals;
    }

    /** Lesser bodies get longer cells, since a passage only has to be resolved, not a whole orbit. */
    private static double localTime(Scene scene, List<Body> gravity, State state, double time) {
        Sky sky = scene.sky();
        Body heaviest = sky.heaviest(gravity);
        double shortest = Double.POSITIVE_INFINITY;
        for (Body body : gravity) {
            Rv rv = sky.about(body, state, time).rv();
            boolean passing = !body.equals(heaviest) && rv.c3(sky.mu(body)) > 0;
            shortest = Math.min(shortest, (passing ? 1.5 : 1) * rv.timeScale(sky.mu(body)));
        }
        return shortest;
    }

    /** The time spent about other centres than the main one. */
    double rigid() {
        return intervals.stream()
                .filter(interval -> !interval.centre().equals(main))
                .mapToDouble(Interval::duration)
                .sum();
    }

    /** Each cell's length, given the phase's. */
    Affine[] lengths(Affine duration) {
        double rigid = rigid();
        double elastic = intervals.stream().mapToDouble(Interval::duration).sum() - rigid;
        Affine[] lengths = new Affine[intervals.size()];
        for (int i = 0; i < lengths.length; i++) {
            Interval interval = intervals.get(i);
            lengths[i] = interval.centre().equals(main)
                    ? duration.plus(-rigid).times(elastic > 0 ? interval.duration() / elastic : 1)
                    : Affine.constant(interval.duration());
        }
        return lengths;
    }
}
