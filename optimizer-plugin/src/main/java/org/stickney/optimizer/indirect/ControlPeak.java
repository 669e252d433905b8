package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A run of cells over which a control rises and falls once: one thrust arc, or one impulse. */
record ControlPeak(int first, int last, double firstShare, double lastShare) {
    /** A dip must be this much lower than both its neighbours to part them. */
    private static final double DIP = 0.97;

    /** The share of a cell's control that belongs to this peak, which is a half where a dip parts two. */
    double share(int cell) {
        return cell == first ? firstShare : cell == last ? lastShare : 1;
    }

    /** A level of zero means that the control is off. */
    static List<ControlPeak> of(double[] levels) {
        List<ControlPeak> peaks = new ArrayList<>();
        int first = -1;
        double firstShare = 1;
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] == 0) {
                continue;
            }
            if (first < 0) {
                first = i;
                firstShare = 1;
            }
            boolean ends = i + 1 == levels.length || levels[i + 1] == 0;
            if (ends) {
                peaks.add(new ControlPeak(first, i, firstShare, 1));
                first = -1;
            } else if (i > first && isDip(levels, first, i)) {
                peaks.add(new ControlPeak(first, i, firstShare, 0.5));
                first = i;
                firstShare = 0.5;
            }
        }
        return peaks;
    }

    private static boolean isDip(double[] levels, int first, int i) {
        if (levels[i] > levels[i - 1] || levels[i] >= levels[i + 1]) {
            return false;
        }
        double after = 0;
        for (int k = i + 1; k < levels.length && levels[k] > after; k++) {
            after = levels[k];
        }
        return levels[i]
                < DIP * Math.min(after, Arrays.stream(levels, first, i).max().orElse(0));
    }
}
