package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealVector;

/**
 * The freedom that some active rules leave. They tie instants into groups that move together; a group is free unless it
 * is tied to the origin or holds no end of a leg.
 */
final class Face {
    /** For each instant, its free group, or -1. */
    private final int[] group;

    private int size;

    /** @param ends the instants on which the delta-v depends */
    Face(int instants, List<Timetable.Rule> active, int[] ends) {
        int[] label = labels(instants, active);
        int[] number = new int[instants];
        Arrays.fill(number, -1);
        for (int end : ends) {
            if (label[end] != label[Timetable.ORIGIN] && number[label[end]] < 0) {
                number[label[end]] = size++;
            }
        }
        group = new int[instants];
        Arrays.setAll(group, instant -> number[label[instant]]);
    }

    private static int[] labels(int instants, List<Timetable.Rule> rules) {
        int[] label = new int[instants];
        Arrays.setAll(label, instant -> instant);
        for (Timetable.Rule rule : rules) {
            int kept = label[rule.from()];
            int merged = label[rule.to()];
            Arrays.setAll(label, instant -> label[instant] == merged ? kept : label[instant]);
        }
        return label;
    }

    /** A rule's multiplier: the fall in delta-v as it is eased. The active rules form no cycle, so it cuts them in two. */
    static double price(Timetable.Rule rule, List<Timetable.Rule> active, double[] gradient) {
        List<Timetable.Rule> others = new ArrayList<>(active);
        others.remove(rule);
        int[] label = labels(gradient.length, others);
        boolean movesEnd = label[rule.to()] != label[Timetable.ORIGIN];
        int side = label[movesEnd ? rule.to() : rule.from()];
        double slope = 0;
        for (int instant = 0; instant < gradient.length; instant++) {
            slope += label[instant] == side ? gradient[instant] : 0;
        }
        return movesEnd ? -slope : slope;
    }

    /** The eigenvalues of the reduced Hessian, the least first. */
    List<Double> curvatures(DeltaV.Slopes slopes, double unit) {
        return size == 0
                ? List.of()
                : Arrays.stream(decompose(slopes, unit).getEigenvalues())
                        .map(value -> value * unit)
                        .sorted()
                        .boxed()
                        .toList();
    }

    /** Newton's step by instant, with each curvature made positive and at least {@code unit}. */
    double[] newtonStep(DeltaV.Slopes slopes, double unit) {
        double[] step = new double[group.length];
        if (size == 0) {
            return step;
        }
        EigenDecompositionSymmetric eigen = decompose(slopes, unit);
        for (int k = 0; k < size; k++) {
            RealVector mode = eigen.getEigenvector(k);
            double slope = 0;
            for (int i = 0; i < group.length; i++) {
                slope += group[i] < 0 ? 0 : mode.getEntry(group[i]) * slopes.gradient[i];
            }
            double length = -slope / (unit * Math.max(1, Math.abs(eigen.getEigenvalue(k))));
            for (int i = 0; i < group.length; i++) {
                step[i] += group[i] < 0 ? 0 : length * mode.getEntry(group[i]);
            }
        }
        return step;
    }

    private EigenDecompositionSymmetric decompose(DeltaV.Slopes slopes, double unit) {
        double[][] reduced = new double[size][size];
        for (int i = 0; i < group.length; i++) {
            for (int j = 0; j < group.length; j++) {
                if (group[i] >= 0 && group[j] >= group[i]) {
                    reduced[group[i]][group[j]] += slopes.hessian[i][j] / unit;
                    reduced[group[j]][group[i]] = reduced[group[i]][group[j]];
                }
            }
        }
        return new EigenDecompositionSymmetric(new Array2DRowRealMatrix(reduced, false));
    }
}
