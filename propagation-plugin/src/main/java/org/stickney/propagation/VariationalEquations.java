package org.stickney.propagation;

import static org.stickney.api.dynamics.Flow.SIZE;
import static org.stickney.api.dynamics.Flow.TIME;

import java.util.Arrays;
import org.stickney.api.dynamics.Acceleration;

/** The state and costate, followed by the 15 columns of their sensitivities. Only the former choose the steps. */
final class VariationalEquations implements Ode {
    static final int LENGTH = SIZE * (TIME + 2);

    private final CanonicalEquations canonical;

    VariationalEquations(CanonicalEquations canonical) {
        this.canonical = canonical;
    }

    static void pack(double[] z, double[] y) {
        System.arraycopy(z, 0, y, 0, SIZE);
        Arrays.fill(y, SIZE, LENGTH, 0);
        for (int i = 0; i < SIZE; i++) {
            y[column(i) + i] = 1;
        }
    }

    static void unpack(double[] y, double[] z, double[][] sensitivities) {
        System.arraycopy(y, 0, z, 0, SIZE);
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j <= TIME; j++) {
                sensitivities[i][j] = y[column(j) + i];
            }
        }
    }

    @Override
    public int size() {
        return LENGTH;
    }

    @Override
    public int[] blocks() {
        return canonical.blocks();
    }

    @Override
    public void rates(double t, double[] y, double[] rates) {
        Acceleration g = canonical.linearise(t, y, rates);
        for (int j = 0; j <= TIME; j++) {
            canonical.vary(g, y, column(j), rates);
        }
        canonical.addTimeDerivative(g, rates, column(TIME));
    }

    @Override
    public double frequency(double[] y, double[] rates) {
        return canonical.frequency(y, rates);
    }

    private static int column(int j) {
        return SIZE * (j + 1);
    }
}
