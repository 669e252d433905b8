package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.orbits.PositionAngleType;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Shadow;
import org.stickney.optimizer.ocp.State;

/**
 * Flies a solution in mean elements in the full dynamics, revolution by revolution, steered by its costates and
 * throttles. The result has cells, as if the direct rung had found them.
 */
final class Unfolding {
    private static final int MOST_TURNS = 20_000;

    /** A throttle this near to 0 or 1 is kept from it by the barrier alone. */
    private static final double SATURATED = 0.01;

    /** A shadow that is further than this angle from the middle of a cell does not reach into it. */
    private static final double CLEAR = 0.5;

    private static final int SHADOW_SAMPLES = 16;

    private final Problem problem;
    private final int step;
    private final Equinoctial frame;
    private final MeanPath path;
    private final double start;
    private final State first;
    private final List<Shadow> shadows;

    /**
     * One flight.
     *
     * @param angle swept about the centre
     * @param opening osculating minus mean slow elements, and the true longitude, over the first revolution
     * @param closing the same over the last
     */
    record Spiral(List<Cell> cells, State last, double angle, List<double[]> opening, List<double[]> closing) {
        double deltaV() {
            return cells.stream().mapToDouble(cell -> cell.deltaV().getNorm()).sum();
        }
    }

    Unfolding(Problem problem, int step, Equinoctial frame, MeanPath path, double start, State first) {
        this.problem = problem;
        this.step = step;
        this.frame = frame;
        this.path = path;
        this.start = start;
        this.first = first;
        shadows = problem.shadows(step);
    }

    /** The haste is a factor near 1 on the motion round the orbit, which moves the longitude at the end. */
    Spiral fly(double haste) {
        List<Cell> cells = new ArrayList<>();
        double[] z = first.z().clone();
        double angle = 0;
        double total = path.duration();
        for (double offset = 0; offset < total; ) {
            Rv rv = Rv.of(z);
            double width = MeanRates.SPACING
                    * Math.min(rv.r().getNormSq() / rv.momentum().getNorm(), 2 * rv.timeScale(frame.mu()));
            boolean last = offset + 1.2 * width > total;
            cells.add(advance(z, offset, last ? total - offset : width, haste));
            offset = last ? total : offset + width;
            angle += Vector3D.angle(rv.r(), Rv.of(z).r());
            if (!(angle < 2 * Math.PI * MOST_TURNS)) {
                throw new PropagationException("the spiral has more than " + MOST_TURNS + " revolutions");
            }
            Workers.checkpoint();
        }
        return new Spiral(
                cells,
                new State(first.centre(), z),
                angle,
                revolution(cells, 0, 1),
                revolution(cells, cells.size() - 1, -1));
    }

    /** Moves z through one cell. Part of the thrust is that part of the way from a coast to full thrust. */
    private Cell advance(double[] z, double offset, double width, double haste) {
        double[] costate = path.costate(offset + width / 2);
        System.arraycopy(
                Equinoctial.costate(frame.gradients(z, PositionAngleType.MEAN), Arrays.copyOf(costate, Flow.MASS)),
                0,
                z,
                Flow.COSTATE,
                6);
        z[Flow.MASS_COSTATE] = costate[Flow.MASS];
        double time = start + offset;
        Flow coast = problem.flow(step, first.centre(), false, Problem.COARSE);
        double[] middle = new double[Flow.SIZE];
        double[] end = new double[Flow.SIZE];
        coast.propagate(time, haste * width / 2, z, middle);
        coast.propagate(time + width / 2, haste * width / 2, middle, end);
        double throttle = path.throttle(offset + width / 2, frame.longitude(middle));
        throttle = throttle > 1 - SATURATED ? 1 : throttle;
        Lit lit = light(time, width, z, middle, end);
        Vector3D change = Vector3D.ZERO;
        if (throttle > SATURATED && lit.share > 0) {
            double before = (lit.middle - lit.share / 2) * width;
            double on = lit.share * width;
            coast.propagate(time, haste * before, z, z);
            problem.flow(step, first.centre(), true, Problem.COARSE).propagate(time + before, haste * on, z, z);
            coast.propagate(time + before + on, haste * (width - before - on), z, z);
            double share = throttle / haste;
            change = Rv.of(z).v().subtract(Rv.of(end).v()).scalarMultiply(share);
            Arrays.setAll(end, i -> end[i] + share * (z[i] - end[i]));
        }
        System.arraycopy(end, 0, z, 0, Flow.SIZE);
        return new Cell(
                Cell.Form.SPREAD,
                time,
                width,
                new State(first.centre(), middle),
                width / 2,
                change,
                throttle,
                path.shortfall(offset) * width);
    }

    /** The part of a cell that is lit, and its middle, as shares of the cell. */
    private record Lit(double share, double middle) {}

    /** Each shadow's margin is taken as a parabola through the cell's ends and its middle. */
    private Lit light(double time, double width, double[] before, double[] middle, double[] after) {
        Lit least = new Lit(1, 0.5);
        for (Shadow shadow : shadows) {
            double at = margin(shadow, middle, time + width / 2);
            if (at < CLEAR) {
                double early = margin(shadow, before, time);
                double late = margin(shadow, after, time + width);
                double lit = 0;
                double moment = 0;
                double from = early;
                for (int k = 1; k <= SHADOW_SAMPLES; k++) {
                    double x = 2.0 * k / SHADOW_SAMPLES - 1;
                    double to = at + x * (late - early) / 2 + x * x * ((late + early) / 2 - at);
                    double share = (Math.max(0, from) + Math.max(0, to)) / (Math.abs(from) + Math.abs(to));
                    lit += share;
                    moment += share * (from > to ? k - 1 + share / 2 : k - share / 2);
                    from = to;
                }
                if (lit < least.share * SHADOW_SAMPLES) {
                    least = new Lit(lit / SHADOW_SAMPLES, moment / lit / SHADOW_SAMPLES);
                }
            }
        }
        return least;
    }

    private double margin(Shadow shadow, double[] z, double time) {
        return shadow.margin(problem.bodies(), new State(first.centre(), z), time);
    }

    /** Samples a little more than a revolution, going one way from a cell. */
    private List<double[]> revolution(List<Cell> cells, int from, int way) {
        List<double[]> samples = new ArrayList<>();
        double angle = 0;
        for (int i = from;
                i >= 0 && i < cells.size() && Math.abs(angle) < 2 * Math.PI + 2 * MeanRates.SPACING;
                i += way) {
            Cell cell = cells.get(i);
            double[] sample = Vectors.sum(
                    frame.elements(cell.at(problem, step, 0).z(), PositionAngleType.TRUE),
                    -1,
                    Arrays.copyOf(path.elements(cell.start() - start), Flow.MASS));
            if (!samples.isEmpty()) {
                double initial = samples.get(0)[Equinoctial.LONGITUDE];
                angle = MathUtils.normalizeAngle(sample[Equinoctial.LONGITUDE] - initial, angle);
                sample[Equinoctial.LONGITUDE] = initial + angle;
            }
            samples.add(sample);
        }
        return samples;
    }
}
