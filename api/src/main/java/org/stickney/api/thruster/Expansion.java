package org.stickney.api.thruster;

import java.util.Arrays;

/** A reusable holder for a value and its first and second derivatives in (x, y, z, t). */
public final class Expansion {
    /** The index of time among the variables; 0 to 2 are the position. */
    public static final int TIME = 3;

    public static final int VARIABLES = 4;

    private final double[] first = new double[VARIABLES];
    private final double[] second = new double[VARIABLES * VARIABLES];
    private double value;

    public double value() {
        return value;
    }

    public double first(int i) {
        return first[i];
    }

    public double second(int i, int j) {
        return second[i * VARIABLES + j];
    }

    /** Sets the value, and every derivative to zero. */
    public void setConstant(double constant) {
        value = constant;
        Arrays.fill(first, 0);
        Arrays.fill(second, 0);
    }

    public void setFirst(int i, double derivative) {
        first[i] = derivative;
    }

    /** Sets the derivative in both orders. */
    public void setSecond(int i, int j, double derivative) {
        second[i * VARIABLES + j] = derivative;
        second[j * VARIABLES + i] = derivative;
    }

    /** Sets a function of distance alone, from its value f and its derivatives f' and f'' there. */
    public void setRadial(double[] position, double f, double slope, double curvature) {
        setConstant(f);
        double squared = position[0] * position[0] + position[1] * position[1] + position[2] * position[2];
        double across = slope / Math.sqrt(squared);
        for (int i = 0; i < 3; i++) {
            first[i] = across * position[i];
            for (int j = 0; j <= i; j++) {
                setSecond(i, j, (curvature - across) * position[i] * position[j] / squared + (i == j ? across : 0));
            }
        }
    }
}
