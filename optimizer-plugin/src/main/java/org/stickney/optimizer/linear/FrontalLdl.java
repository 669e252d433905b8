package org.stickney.optimizer.linear;

import java.util.Arrays;

/**
 * The L D L' factorisation of a sparse symmetric indefinite matrix, with its inertia.
 *
 * <p>It sweeps the unknowns in order and eliminates each, alone or in a pair, once all its entries have been met
 * and the pivot is large enough (the frontal method of Duff and Reid). Along a trajectory the front stays a few
 * nodes wide, and a date or duration that many nodes share simply stays in it, so time and memory are linear.
 */
public final class FrontalLdl {
    private static final double THRESHOLD = 0.01;
    private static final int BATCH = 8;
    /** With this many pivots put off, weaker ones are taken, and iterative refinement makes up for them. */
    private static final int CROWD = 32;

    private final SparseMatrix matrix;
    private final int size;
    private final Front front;
    private final int[] lastEntry;
    private final int[] order;
    private final boolean[] opensPair;
    private final double[] diagonal;
    private final double[] offDiagonal;
    private final int[] columnStart;
    private int[] lowerRows = new int[4096];
    private double[] lowerValues = new double[4096];
    private int[] sorted = new int[0];
    private int stored;
    private int eliminated;
    private int negative;

    /** Each entry off the diagonal stands for its mirror image too. */
    public FrontalLdl(SparseMatrix matrix) {
        this.matrix = matrix;
        size = matrix.size();
        front = new Front(size);
        lastEntry = new int[size];
        order = new int[size];
        opensPair = new boolean[size];
        diagonal = new double[size];
        offDiagonal = new double[size];
        columnStart = new int[size + 1];
    }

    /** Factors the matrix as it now stands, which must be finite, and returns its count of negative eigenvalues. */
    public int factor() {
        int[] ends = sortEntries();
        stored = 0;
        eliminated = 0;
        negative = 0;
        front.size = 0;
        int next = 0;
        for (int k = 0; k < size; k++) {
            front.enter(k);
            for (; next < ends[k]; next++) {
                int entry = sorted[next];
                front.add(matrix.rows[entry], matrix.columns[entry], matrix.values[entry]);
            }
            if (k % BATCH == 0) {
                double threshold = THRESHOLD;
                while (sweep(k, threshold) > CROWD && threshold > 1e-8) {
                    threshold *= 0.01;
                }
            }
        }
        sweep(size, THRESHOLD);
        while (front.size > 0) {
            eliminateOne(0);
        }
        return negative;
    }

    /** Orders the entries by the later of their two unknowns, and returns where each unknown's entries end. */
    private int[] sortEntries() {
        int[] ends = new int[size + 1];
        Arrays.setAll(lastEntry, i -> i);
        for (int k = 0; k < matrix.count; k++) {
            int late = Math.max(matrix.rows[k], matrix.columns[k]);
            int early = Math.min(matrix.rows[k], matrix.columns[k]);
            ends[late + 1]++;
            lastEntry[early] = Math.max(lastEntry[early], late);
        }
        for (int i = 0; i < size; i++) {
            ends[i + 1] += ends[i];
        }
        if (sorted.length < matrix.count) {
            sorted = new int[matrix.values.length];
        }
        for (int k = 0; k < matrix.count; k++) {
            sorted[ends[Math.max(matrix.rows[k], matrix.columns[k])]++] = k;
        }
        return ends;
    }

    /** Eliminates all that is complete and stable, and returns how many complete unknowns remain. */
    private int sweep(int assembled, double threshold) {
        int waiting;
        int before;
        do {
            before = eliminated;
            waiting = 0;
            for (int p = 0; p < front.size; ) {
                if (lastEntry[front.unknowns[p]] > assembled) {
                    p++;
                } else if (!tryPivot(p, assembled, threshold)) {
                    waiting++;
                    p++;
                }
            }
        } while (waiting > 0 && eliminated > before);
        return waiting;
    }

    private boolean tryPivot(int p, int assembled, double threshold) {
        double[] row = front.matrix[p];
        double largest = 0;
        double strongest = 0;
        int partner = -1;
        for (int j = 0; j < front.size; j++) {
            double magnitude = Math.abs(row[j]);
            if (magnitude > strongest && j != p) {
                largest = magnitude > largest ? magnitude : largest;
                if (lastEntry[front.unknowns[j]] <= assembled) {
                    strongest = magnitude;
                    partner = j;
                }
            }
        }
        if (Math.abs(row[p]) >= threshold * largest) {
            eliminateOne(p);
            return true;
        }
        if (partner < 0) {
            return false;
        }
        double other = front.matrix[partner][partner];
        double limit = Math.abs(row[p] * other - strongest * strongest) / threshold;
        double own = front.largestBeside(p, partner);
        double partners = front.largestBeside(partner, p);
        if (Math.abs(other) * own + strongest * partners < limit
                && strongest * own + Math.abs(row[p]) * partners < limit) {
            eliminatePair(p, partner);
            return true;
        }
        return false;
    }

    private void eliminateOne(int p) {
        double[] row = front.matrix[p];
        double inverse = row[p] == 0 ? 0 : 1 / row[p];
        negative += row[p] < 0 ? 1 : 0;
        reserve(front.size);
        for (int i = 0; i < front.size; i++) {
            if (i != p && row[i] != 0) {
                double multiplier = row[i] * inverse;
                store(i, multiplier);
                subtract(front.matrix[i], multiplier, row, front.size);
            }
        }
        closeColumn(p, inverse, false);
        front.leave(p);
    }

    private void eliminatePair(int p, int q) {
        double[] first = front.matrix[p];
        double[] second = front.matrix[q];
        double determinant = first[p] * second[q] - first[q] * first[q];
        double a = second[q] / determinant;
        double b = -first[q] / determinant;
        double c = first[p] / determinant;
        negative += determinant < 0 ? 1 : first[p] < 0 ? 2 : 0;
        reserve(2 * front.size);
        offDiagonal[eliminated] = b;
        eliminateHalf(p, q, a, b);
        closeColumn(p, a, true);
        eliminateHalf(q, p, c, b);
        closeColumn(q, c, false);
        front.leave(Math.max(p, q));
        front.leave(Math.min(p, q));
    }

    private void eliminateHalf(int p, int q, double own, double shared) {
        double[] row = front.matrix[p];
        double[] other = front.matrix[q];
        for (int i = 0; i < front.size; i++) {
            double multiplier = row[i] * own + other[i] * shared;
            if (i != p && i != q && multiplier != 0) {
                store(i, multiplier);
                subtract(front.matrix[i], multiplier, row, front.size);
            }
        }
    }

    private static void subtract(double[] target, double multiplier, double[] row, int length) {
        for (int j = 0; j < length; j++) {
            target[j] -= multiplier * row[j];
        }
    }

    private void reserve(int more) {
        if (stored + more > lowerValues.length) {
            lowerValues = Arrays.copyOf(lowerValues, 2 * (stored + more));
            lowerRows = Arrays.copyOf(lowerRows, lowerValues.length);
        }
    }

    private void store(int place, double multiplier) {
        lowerRows[stored] = front.unknowns[place];
        lowerValues[stored++] = multiplier;
    }

    private void closeColumn(int place, double inversePivot, boolean pair) {
        order[eliminated] = front.unknowns[place];
        diagonal[eliminated] = inversePivot;
        opensPair[eliminated] = pair;
        columnStart[++eliminated] = stored;
    }

    /** Solves A x = b with the last factorisation and one step of iterative refinement. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        substitute(x);
        double[] correction = b.clone();
        matrix.subtractSymmetricProduct(x, correction);
        substitute(correction);
        return Vectors.sum(x, 1, correction);
    }

    private void substitute(double[] x) {
        for (int k = 0; k < size; k++) {
            double value = x[order[k]];
            for (int e = columnStart[k]; e < columnStart[k + 1]; e++) {
                x[lowerRows[e]] -= lowerValues[e] * value;
            }
        }
        for (int k = 0; k < size; k += opensPair[k] ? 2 : 1) {
            double value = x[order[k]];
            x[order[k]] *= diagonal[k];
            if (opensPair[k]) {
                double next = x[order[k + 1]];
                x[order[k]] += offDiagonal[k] * next;
                x[order[k + 1]] = offDiagonal[k] * value + diagonal[k + 1] * next;
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            double value = x[order[k]];
            for (int e = columnStart[k]; e < columnStart[k + 1]; e++) {
                value -= lowerValues[e] * x[lowerRows[e]];
            }
            x[order[k]] = value;
        }
    }
}
