package org.stickney.optimizer.certificate;

import java.util.Arrays;

/** A known number plus a linear combination of unknown multipliers. */
final class Affine {
    static final Affine ZERO = of(0);

    private final double constant;
    private final double[] coefficients;

    private Affine(double constant, double[] coefficients) {
        this.constant = constant;
        this.coefficients = coefficients;
    }

    static Affine of(double constant) {
        return new Affine(constant, new double[0]);
    }

    static Affine unknown(int index) {
        double[] coefficients = new double[index + 1];
        coefficients[index] = 1;
        return new Affine(0, coefficients);
    }

    double constant() {
        return constant;
    }

    double coefficient(int index) {
        return index < coefficients.length ? coefficients[index] : 0;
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
        return new Affine(constant + number, coefficients);
    }

    Affine plus(double factor, Affine other) {
        double[] sum = Arrays.copyOf(coefficients, Math.max(coefficients.length, other.coefficients.length));
        for (int i = 0; i < other.coefficients.length; i++) {
            sum[i] += factor * other.coefficients[i];
        }
        return new Affine(constant + factor * other.constant, sum);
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
            sum += coefficients[i] * unknowns[i];
        }
        return sum;
    }
}
