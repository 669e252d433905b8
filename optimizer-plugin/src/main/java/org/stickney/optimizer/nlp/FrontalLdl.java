package org.stickney.optimizer.nlp;

import java.util.Arrays;
import java.util.List;

/**
 * The L D L' factorisation of a sparse symmetric indefinite matrix, with its inertia.
 *
 * <p>It sweeps the unknowns in order and eliminates each, alone or in a pair, once all its entries have been met
 * and the pivot is large enough (the frontal method of Duff and Reid). Along a trajectory the front stays a few
 * nodes wide, and a date or duration that many nodes share simply stays in it, so time and memory are linear.
 *
 * <p>A large matrix is swept from both ends towards the middle, which two threads can do at once. It is done so
 * with one thread too, so that the result is the same.
 */
public final class FrontalLdl {
    private final SparseMatrix matrix;
    private final int size;

    /** The first unknown of the pass from the far end. */
    private final int middle;

    private final Elimination near;
    private final Elimination far;
    private final int[] lastEntry;
    private int[] sorted = new int[0];

    /** Each entry off the diagonal stands for its mirror image too. */
    public FrontalLdl(SparseMatrix matrix) {
        this.matrix = matrix;
        size = matrix.size();
        middle = size < Workers.SHARED_FROM ? size : size / 2;
        near = new Elimination(size);
        far = new Elimination(middle == size ? 0 : size);
        lastEntry = new int[size];
    }

    /** Factors the matrix as it now stands, which must be finite, and returns its count of negative eigenvalues. */
    public int factor() {
        return Timers.time(Timers.Part.KKT, this::eliminate);
    }

    private int eliminate() {
        int[] ends = sortEntries();
        Workers.share(size, List.of(() -> sweepUp(ends), () -> sweepDown(ends)));
        near.absorb(far);
        return near.finish();
    }

    private void sweepUp(int[] ends) {
        Front front = near.begin();
        for (int k = 0, next = 0; k < middle; k++) {
            front.enter(k, lastEntry[k] < middle ? lastEntry[k] : Elimination.LAST);
            for (; next < ends[k]; next++) {
                int entry = sorted[next];
                front.add(matrix.rows[entry], matrix.columns[entry], matrix.values[entry]);
            }
            near.reach(k);
        }
    }

    /** Going down, an unknown is met with its last entry, and is complete with its own. */
    private void sweepDown(int[] ends) {
        Front front = far.begin();
        for (int k = size - 1; k >= middle; k--) {
            front.enter(k, size - k);
            for (int next = ends[k - 1]; next < ends[k]; next++) {
                int entry = sorted[next];
                int early = Math.min(matrix.rows[entry], matrix.columns[entry]);
                front.enter(early, early < middle ? Elimination.LAST : size - early);
                front.add(k, early, matrix.values[entry]);
            }
            far.reach(size - k);
        }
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

    /** Solves A x = b with the last factorisation and one step of iterative refinement. */
    public double[] solve(double[] b) {
        return Timers.time(Timers.Part.KKT, () -> refined(b));
    }

    private double[] refined(double[] b) {
        double[] x = b.clone();
        substitute(x);
        double[] correction = b.clone();
        matrix.subtractSymmetricProduct(x, correction);
        substitute(correction);
        return Vectors.sum(x, 1, correction);
    }

    private void substitute(double[] x) {
        far.forward(x);
        near.forward(x);
        near.backward(x);
        far.backward(x);
    }
}
