package org.stickney.propagation;

/** Arithmetic on vectors that lie within arrays. */
final class Vectors {
    private Vectors() {}

    /** The scalar product of the three entries from {@code a[i]} with the three from {@code b[j]}. */
    static double dot(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
    }

    static double norm(double[] a, int i) {
        return Math.sqrt(dot(a, i, a, i));
    }

    static boolean isFinite(double[] a, int size) {
        for (int i = 0; i < size; i++) {
            if (!Double.isFinite(a[i])) {
                return false;
            }
        }
        return true;
    }
}
