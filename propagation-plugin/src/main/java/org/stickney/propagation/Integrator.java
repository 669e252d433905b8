package org.stickney.propagation;

/** Solves one {@link Ode}. The result depends on the arguments alone, never on earlier calls. */
interface Integrator {
    /** {@code start} and {@code end} may be the same array. */
    void integrate(double t, double span, double[] start, double[] end);

    /** The whole solution, valid until the next call. */
    Path trace(double t, double span, double[] start);

    /** A solution along a whole arc, against the offset from its start. */
    interface Path {
        int steps();

        /** The offset at which a step begins; for {@link #steps()}, the duration. */
        double boundary(int step);

        /** Writes the point at an offset. At either end it is exactly the integrator's own. */
        void evaluate(double offset, double[] out);

        /** The step that holds an offset. */
        default int stepAt(double offset) {
            int low = 0;
            int high = steps();
            while (high - low > 1) {
                int middle = (low + high) >>> 1;
                if (Math.abs(boundary(middle)) <= Math.abs(offset)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}
