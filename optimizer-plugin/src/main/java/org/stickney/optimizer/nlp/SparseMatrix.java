package org.stickney.optimizer.nlp;

import java.util.Arrays;
import org.stickney.api.shooting.Equations;

/** A square matrix as a reusable list of entries. Entries at the same place add up. */
public final class SparseMatrix implements Equations.Entries {
    private final int size;
    int[] rows = new int[1024];
    int[] columns = new int[1024];
    double[] values = new double[1024];
    int count;

    public SparseMatrix(int size) {
        this.size = size;
    }

    public int size() {
        return size;
    }

    public int entries() {
        return count;
    }

    /** Forgets all but the first entries. */
    public void truncate(int entries) {
        count = entries;
    }

    @Override
    public void add(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        if (count == values.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    public void forEach(Equations.Entries sink) {
        for (int k = 0; k < count; k++) {
            sink.add(rows[k], columns[k], values[k]);
        }
    }

    public boolean isFinite() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[k];
        }
        return Double.isFinite(sum);
    }

    /** Subtracts A x from y, where an entry off the diagonal stands for its mirror image too. */
    void subtractSymmetricProduct(double[] x, double[] y) {
        for (int k = 0; k < count; k++) {
            int i = rows[k];
            int j = columns[k];
            y[i] -= values[k] * x[j];
            if (i != j) {
                y[j] -= values[k] * x[i];
            }
        }
    }
}
