package org.stickney.optimizer.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stickney.api.mission.Bounds;
import org.stickney.api.solution.Sensitivity;
import org.stickney.optimizer.model.Limit;
import org.stickney.optimizer.program.Affine;

/** Notes which rows of a program hold the numbers of a mission, so that their multipliers can be read as prices. */
final class Prices {
    private final boolean wanted;
    final List<Held> held = new ArrayList<>();
    final Map<Limit, List<Integer>> limits = new LinkedHashMap<>();
    final Map<Integer, int[]> targets = new LinkedHashMap<>();
    Affine departure = Affine.ZERO;

    /** A number that a row holds at a value or within bounds. */
    record Held(String path, Sensitivity.Per per, int row, Bounds bounds) {}

    /** Prices that are wanted cost a variable and a row for each fixed number. */
    Prices(boolean wanted) {
        this.wanted = wanted;
    }

    boolean wanted() {
        return wanted;
    }

    void bound(String path, Sensitivity.Per per, int row, Bounds bounds) {
        held.add(new Held(path, per, row, bounds));
    }

    void limit(Limit limit, int row) {
        limits.computeIfAbsent(limit, key -> new ArrayList<>()).add(row);
    }

    void target(int step, int[] rows) {
        targets.put(step, rows);
    }

    void departure(Affine time) {
        departure = time;
    }
}
