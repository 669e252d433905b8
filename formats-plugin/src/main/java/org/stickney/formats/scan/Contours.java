package org.stickney.formats.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The outlines of the regions where a gridded quantity lies below a level, by marching squares. */
final class Contours {
    /** A cell's corners, anticlockwise. */
    private static final int[] ACROSS = {0, 1, 1, 0};

    private static final int[] UP = {0, 0, 1, 1};

    private final double[][] values;

    /**
     * A point in grid indices.
     *
     * @param onLevel false where the outline follows the edge of the data instead
     */
    record Vertex(double column, double row, boolean onLevel) {}

    /** The grid line from a node below the level to a neighbour that is not. */
    private record Crossing(int column, int row, int across, int up) {}

    /** @param values by column and row; infinite where there is none */
    Contours(double[][] values) {
        this.values = values;
    }

    /** Closed loops, to be filled by the even-odd rule. */
    List<List<Vertex>> below(double level) {
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        boolean[] left = new boolean[values[0].length + 2];
        for (int column = -1; column < values.length; column++) {
            boolean[] right = column + 1 < values.length ? below(values[column + 1], level) : new boolean[left.length];
            for (int row = changed(left, right, 0); row + 1 < left.length; row = changed(left, right, row + 1)) {
                link(column, row - 1, new boolean[] {left[row], right[row], right[row + 1], left[row + 1]}, next);
            }
            left = right;
        }
        List<List<Vertex>> loops = new ArrayList<>();
        for (Crossing start : List.copyOf(next.keySet())) {
            List<Vertex> loop = new ArrayList<>();
            for (Crossing at = next.remove(start); at != null; at = next.remove(at)) {
                loop.add(vertex(at, level));
            }
            if (!loop.isEmpty()) {
                loops.add(loop);
            }
        }
        return loops;
    }

    /** With a node that is not below added at either end, so that every outline closes. */
    private static boolean[] below(double[] column, double level) {
        boolean[] below = new boolean[column.length + 2];
        for (int row = 0; row < column.length; row++) {
            below[row + 1] = column[row] < level;
        }
        return below;
    }

    /** The next cell whose corners differ. */
    private static int changed(boolean[] left, boolean[] right, int from) {
        int row = from;
        while (row + 1 < left.length
                && left[row] == right[row]
                && left[row] == left[row + 1]
                && left[row] == right[row + 1]) {
            row++;
        }
        return row;
    }

    /** Leads the outline round each run of a cell's corners that are inside. */
    private static void link(int column, int row, boolean[] inside, Map<Crossing, Crossing> next) {
        for (int first = 0; first < 4; first++) {
            if (inside[first] && !inside[(first + 3) % 4]) {
                int last = first;
                while (inside[(last + 1) % 4]) {
                    last = (last + 1) % 4;
                }
                next.put(crossing(column, row, first, (first + 3) % 4), crossing(column, row, last, (last + 1) % 4));
            }
        }
    }

    private static Crossing crossing(int column, int row, int in, int out) {
        return new Crossing(column + ACROSS[in], row + UP[in], ACROSS[out] - ACROSS[in], UP[out] - UP[in]);
    }

    private Vertex vertex(Crossing at, double level) {
        double low = value(at.column(), at.row());
        double high = value(at.column() + at.across(), at.row() + at.up());
        // Each node owns half a step about it, so that a single row or column has a width.
        double share = Double.isFinite(high) ? (level - low) / (high - low) : 0.5;
        return new Vertex(at.column() + share * at.across(), at.row() + share * at.up(), Double.isFinite(high));
    }

    private double value(int column, int row) {
        return column < 0 || row < 0 || column >= values.length || row >= values[column].length
                ? Double.POSITIVE_INFINITY
                : values[column][row];
    }
}
