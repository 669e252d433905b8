package org.stickney.optimizer.nlp;

import java.util.Arrays;

/** One pass of a {@link FrontalLdl} over its share of the entries, and the columns of L and D that it makes. */
final class Elimination {
    /** The stage of an unknown that is not complete until both passes have ended. */
    static final int LAST = Integer.MAX_VALUE;

    private static final double THRESHOLD = 0.01;
    private static final int BATCH = 16;

    /** With this many pivots put off, weaker ones are taken, and iterative refinement makes up for them. */
    private static final int CROWD = 32;

    private final Front front;
    private final int[] order;
    private final boolean[] opensPair;
    private final double[] diagonal;
    private final double[] offDiagonal;
    private final int[] columnStart;
    private int[] lowerRows = new int[4096];
    private double[] lowerValues = new double[4096];
    private int[] touched = new int[0];
    private double[] firstEntries = new double[0];
    private double[] secondEntries = new double[0];
    private int stored;
    private int eliminated;
    private int negative;

    Elimination(int size) {
        front = new Front(size);
        order = new int[size];
        opensPair = new boolean[size];
        diagonal = new double[size];
        offDiagonal = new double[size];
        columnStart = new int[size + 1];
    }

    Front begin() {
        stored = 0;
        eliminated = 0;
        negative = 0;
        front.clear();
        return front;
    }

    /** Notes that the entries of a stage are in the front. */
    void reach(int stage) {
        if (stage % BATCH == 0) {
            double threshold = THRESHOLD;
            while (sweep(stage, threshold) > CROWD && threshold > 1e-8) {
                threshold *= 0.01;
            }
        }
    }

    /** Takes over what another pass has left in its front. */
    void absorb(Elimination other) {
        Front left = other.front;
        for (int i = 0; i < left.size; i++) {
            front.enter(left.unknowns[i], LAST);
            for (int j = 0; j <= i; j++) {
                front.add(left.unknowns[i], left.unknowns[j], left.matrix[i][j]);
            }
        }
        negative += other.negative;
    }

    /** Eliminates the rest, and returns the count of negative eigenvalues. */
    int finish() {
        sweep(LAST, THRESHOLD);
        while (front.size > 0) {
            eliminateOne(0);
        }
        return negative;
    }

    /** Eliminates all that is complete and stable, and returns how many complete unknowns remain. */
    private int sweep(int assembled, double threshold) {
        int waiting;
        int before;
        do {
            before = eliminated;
            waiting = 0;
            for (int p = 0; p < front.size; ) {
                if (front.due[p] > assembled) {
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
                if (front.due[j] <= assembled) {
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

    /** Lists the places at which either of two rows has an entry, their own apart, and returns how many. */
    private int gather(int p, int q) {
        if (touched.length < front.size) {
            touched = new int[front.unknowns.length];
            firstEntries = new double[touched.length];
            secondEntries = new double[touched.length];
        }
        double[] first = front.matrix[p];
        double[] second = front.matrix[q];
        int count = 0;
        for (int i = 0; i < front.size; i++) {
            if ((first[i] != 0 || second[i] != 0) && i != p && i != q) {
                touched[count] = i;
                firstEntries[count] = first[i];
                secondEntries[count++] = second[i];
            }
        }
        reserve(2 * count);
        return count;
    }

    private void eliminateOne(int p) {
        double pivot = front.matrix[p][p];
        double inverse = pivot == 0 ? 0 : 1 / pivot;
        negative += pivot < 0 ? 1 : 0;
        int count = gather(p, p);
        int[] places = touched;
        double[] entries = firstEntries;
        for (int a = 0; a < count; a++) {
            double multiplier = entries[a] * inverse;
            double[] target = front.matrix[places[a]];
            store(places[a], multiplier);
            for (int b = 0; b < count; b++) {
                target[places[b]] -= multiplier * entries[b];
            }
        }
        closeColumn(p, inverse, false);
        front.leave(p);
    }

    private void eliminatePair(int p, int q) {
        double[] row = front.matrix[p];
        double other = front.matrix[q][q];
        double determinant = row[p] * other - row[q] * row[q];
        double own = other / determinant;
        double shared = -row[q] / determinant;
        double partners = row[p] / determinant;
        negative += determinant < 0 ? 1 : row[p] < 0 ? 2 : 0;
        int count = gather(p, q);
        int[] places = touched;
        double[] first = firstEntries;
        double[] second = secondEntries;
        for (int a = 0; a < count; a++) {
            double one = first[a] * own + second[a] * shared;
            double two = first[a] * shared + second[a] * partners;
            double[] target = front.matrix[places[a]];
            store(places[a], one);
            for (int b = 0; b < count; b++) {
                target[places[b]] -= one * first[b] + two * second[b];
            }
        }
        offDiagonal[eliminated] = shared;
        closeColumn(p, own, true);
        for (int a = 0; a < count; a++) {
            store(places[a], first[a] * shared + second[a] * partners);
        }
        closeColumn(q, partners, false);
        front.leave(Math.max(p, q));
        front.leave(Math.min(p, q));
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

    /** Applies the inverses of its columns of L, and then of its part of D. */
    void forward(double[] x) {
        for (int k = 0; k < eliminated; k++) {
            double value = x[order[k]];
            for (int e = columnStart[k]; e < columnStart[k + 1]; e++) {
                x[lowerRows[e]] -= lowerValues[e] * value;
            }
        }
        for (int k = 0; k < eliminated; k += opensPair[k] ? 2 : 1) {
            double value = x[order[k]];
            x[order[k]] *= diagonal[k];
            if (opensPair[k]) {
                double next = x[order[k + 1]];
                x[order[k]] += offDiagonal[k] * next;
                x[order[k + 1]] = offDiagonal[k] * value + diagonal[k + 1] * next;
            }
        }
    }

    /** Applies the inverse of its rows of L'. */
    void backward(double[] x) {
        for (int k = eliminated - 1; k >= 0; k--) {
            double value = x[order[k]];
            for (int e = columnStart[k]; e < columnStart[k + 1]; e++) {
                value -= lowerValues[e] * x[lowerRows[e]];
            }
            x[order[k]] = value;
        }
    }
}
