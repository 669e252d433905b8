package org.stickney.optimizer.ocp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Flow;

/** The curve through cells that follow each other. A long cell is flown once, and keeps some points to fly on from. */
final class CellCurve implements Curve {
    /** The time between those points, in the local time scale. It is a step or two of the integrator. */
    private static final double SPACING = 0.25;

    private final Problem problem;
    private final int step;
    private final List<Cell> cells;
    private final double[] starts;

    /** For each cell that has been asked about, its points by their offsets. */
    private final AtomicReferenceArray<@Nullable NavigableMap<Double, State>> points;

    CellCurve(Problem problem, int step, List<Cell> cells) {
        this.problem = problem;
        this.step = step;
        this.cells = cells;
        starts = cells.stream().mapToDouble(Cell::start).toArray();
        points = new AtomicReferenceArray<>(cells.size());
    }

    @Override
    public State at(double time) {
        int found = Arrays.binarySearch(starts, time);
        int index = Math.max(0, found >= 0 ? found : -found - 2);
        Cell cell = cells.get(index);
        double offset = time - cell.start();
        if (cell.anchor() != 0 || offset < 2 * spacing(cell.state())) {
            return cell.at(problem, step, offset);
        }
        NavigableMap<Double, State> known = points.get(index);
        if (known == null) {
            known = fly(cell);
            points.set(index, known);
        }
        Map.Entry<Double, State> nearest = known.floorEntry(offset);
        return onward(cell, nearest.getKey(), nearest.getValue(), offset);
    }

    private NavigableMap<Double, State> fly(Cell cell) {
        NavigableMap<Double, State> known = new TreeMap<>();
        State state = cell.state();
        for (double offset = 0, next; ; offset = next) {
            known.put(offset, state);
            next = offset + Math.max(spacing(state), 1e-3 * cell.duration());
            if (!(next < cell.duration())) {
                return known;
            }
            state = onward(cell, offset, state, next);
        }
    }

    private double spacing(State state) {
        return SPACING * state.rv().timeScale(problem.bodies().mu(state.centre()));
    }

    private State onward(Cell cell, double from, State state, double to) {
        double[] z = new double[Flow.SIZE];
        cell.flow(problem, step).propagate(cell.start() + from, to - from, state.z(), z);
        return new State(state.centre(), z);
    }
}
