package org.stickney.optimizer.nlp;

import java.util.Arrays;

/** A constant plus a weighted sum of a program's variables. Immutable. */
public final class Affine {
    public static final Affine ZERO = constant(0);

    final int[] slots;
    final double[] weights;
    final double constant;

    Affine(int[] slots, double[] weights, double constant) {
        this.slots = slots;
        this.weights = weights;
        this.constant = constant;
    }

    public static Affine constant(double value) {
        return new Affine(new int[0], new double[0], value);
    }

    public boolean isConstant() {
        return slots.length == 0;
    }

    /** How many variables it depends on. */
    public int terms() {
        return slots.length;
    }

    /** The value, given those of all slots. */
    public double at(double[] values) {
        double sum = constant;
        for (int i = 0; i < slots.length; i++) {
            sum += weights[i] * values[slots[i]];
        }
        return sum;
    }

    /** Gives a single variable a value. */
    public void set(double[] values, double value) {
        values[slots[0]] = value;
    }

    public Affine plus(double value) {
        return new Affine(slots, weights, constant + value);
    }

    public Affine plus(Affine other) {
        return plus(1, other);
    }

    public Affine minus(Affine other) {
        return plus(-1, other);
    }

    public Affine times(double factor) {
        return ZERO.plus(factor, this);
    }

    public Affine plus(double factor, Affine other) {
        int[] sumSlots = new int[slots.length + other.slots.length];
        double[] sumWeights = new double[sumSlots.length];
        int count = 0;
        for (int i = 0, j = 0; i < slots.length || j < other.slots.length; ) {
            int own = i < slots.length ? slots[i] : Integer.MAX_VALUE;
            int theirs = j < other.slots.length ? other.slots[j] : Integer.MAX_VALUE;
            double weight = (own <= theirs ? weights[i++] : 0) + (theirs <= own ? factor * other.weights[j++] : 0);
            if (weight != 0) {
                sumSlots[count] = Math.min(own, theirs);
                sumWeights[count++] = weight;
            }
        }
        return new Affine(
                Arrays.copyOf(sumSlots, count), Arrays.copyOf(sumWeights, count), constant + factor * other.constant);
    }
}
