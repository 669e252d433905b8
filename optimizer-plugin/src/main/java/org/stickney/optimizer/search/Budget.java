package org.stickney.optimizer.search;

import java.util.Arrays;

/**
 * How hard one pass of the search tries.
 *
 * @param work for one leg, in Lambert problems
 * @param coarseness the factor on the lattice's steps
 * @param beam the most flights that are kept
 */
record Budget(double work, double coarseness, int beam, long seed) {
    /** The most that each of some demands may have, so that together they have no more than a total. */
    static double quota(double[] demands, double total) {
        double[] sorted = Arrays.stream(demands).sorted().toArray();
        double left = total;
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] > left / (sorted.length - i)) {
                return left / (sorted.length - i);
            }
            left -= sorted[i];
        }
        return Double.POSITIVE_INFINITY;
    }
}
