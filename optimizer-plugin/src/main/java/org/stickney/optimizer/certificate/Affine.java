package org.stickney.optimizer.certificate;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A known number plus a linear combination of unknown multipliers. */
final class Affine {
    static final Affine ZERO = of(0);

    private final double constant;

    /** The coefficients are those of the unknowns from this one on. Most rows have a few, which are neighbours. */
    private final int first;

    private final double[] coefficients;

    private Affine(double constant, int first, double[] coefficients) {
        this.first = first;
        this.constant = constant;
        this.coefficients = coefficients;
    }

    static Affine of(double constant) {
        return new Affine(constant, 0, new double[0]);
    }

    static Affine unknown(int index) {
        return new Affine(0, index, new double[] {1});
    }

    double constant() {
        return constant;
    }

    double coefficient(int index) {
        return index >= first && index < first + coefficients.length ? coefficients[index - first] : 0;
    }

    /** The unknowns that it depends on. */
    IntStream unknowns() {
        return IntStream.range(first, first + coefficients.length).filter(index -> coefficient(index) != 0);
    }

    boolean isKnown() {
        for (double coefficient : coefficients) {
            if (coefficient != 0) {
                return false;
            }
        }
        return true;
    }

    Affine plus(double number) {
        return new Affine(constant + number, first, coefficients);
    }

    Affine plus(double factor, Affine other) {
        if (other.coefficients.length == 0) {
            return plus(factor * other.constant);
        }
        int from = coefficients.length == 0 ? other.first : Math.min(first, other.first);
        double[] sum =
                new double[Math.max(first + coefficients.length, other.first + other.coefficients.length) - from];
        Arrays.setAll(sum, i -> coefficient(from + i) + factor * other.coefficient(from + i));
        return new Affine(constant + factor * other.constant, from, sum);
    }

    Affine plus(Affine other) {
        return plus(1, other);
    }

    Affine over(double scale) {
        return ZERO.plus(1 / scale, this);
    }

    double value(double[] unknowns) {
        double sum = constant;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * unknowns[first + i];
        }
        return sum;
    }
}
