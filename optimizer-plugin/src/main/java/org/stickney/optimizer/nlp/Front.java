package org.stickney.optimizer.nlp;

import java.util.Arrays;

/** The dense window of a {@link FrontalLdl}: the unknowns that have been met and not yet eliminated. */
final class Front {
    double[][] matrix = new double[64][64];
    int[] unknowns = new int[64];

    /** The stage at which each will have all its entries. */
    int[] due = new int[64];

    int size;
    /** Of each unknown, or -1 until it is met. */
    private final int[] places;

    Front(int order) {
        places = new int[order];
    }

    void clear() {
        size = 0;
        Arrays.fill(places, -1);
    }

    /** Makes room for an unknown, unless it has been met. */
    void enter(int unknown, int stage) {
        if (places[unknown] >= 0) {
            return;
        }
        if (size == unknowns.length) {
            unknowns = Arrays.copyOf(unknowns, 2 * size);
            due = Arrays.copyOf(due, 2 * size);
            double[][] wider = new double[2 * size][2 * size];
            for (int i = 0; i < size; i++) {
                System.arraycopy(matrix[i], 0, wider[i], 0, size);
            }
            matrix = wider;
        }
        Arrays.fill(matrix[size], 0, size + 1, 0);
        for (int i = 0; i < size; i++) {
            matrix[i][size] = 0;
        }
        unknowns[size] = unknown;
        due[size] = stage;
        places[unknown] = size++;
    }

    void add(int row, int column, double value) {
        int i = places[row];
        int j = places[column];
        matrix[i][j] += value;
        if (i != j) {
            matrix[j][i] += value;
        }
    }

    /** Removes the unknown at a place, which the last one then takes. */
    void leave(int place) {
        int last = --size;
        double[] spare = matrix[place];
        matrix[place] = matrix[last];
        matrix[last] = spare;
        for (int i = 0; i < last; i++) {
            matrix[i][place] = matrix[i][last];
        }
        unknowns[place] = unknowns[last];
        due[place] = due[last];
        places[unknowns[place]] = place;
    }

    /** The largest entry of a row outside its own column and one other. */
    double largestBeside(int place, int other) {
        double[] row = matrix[place];
        double largest = 0;
        for (int j = 0; j < size; j++) {
            double magnitude = Math.abs(row[j]);
            if (magnitude > largest && j != place && j != other) {
                largest = magnitude;
            }
        }
        return largest;
    }
}
