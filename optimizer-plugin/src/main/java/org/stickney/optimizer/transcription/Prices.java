package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stickney.api.mission.Bounds;
import org.stickney.api.solution.Sensitivity;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.ocp.Limit;

/** Notes which rows of a program hold the numbers of a mission, so that their multipliers can be read as prices. */
public final class Prices {
    private final boolean wanted;
    public final List<Held> held = new ArrayList<>();
    public final Map<Limit, List<Integer>> limits = new LinkedHashMap<>();
    public final Map<Integer, int[]> targets = new LinkedHashMap<>();
    public Affine departure = Affine.ZERO;

    /** A number that a row holds at a value or within bounds. */
    public record Held(String path, Sensitivity.Per per, int row, Bounds bounds) {}

    /** Prices that are wanted cost a variable and a row for each fixed number. */
    public Prices(boolean wanted) {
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
