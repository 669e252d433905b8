package org.stickney.optimizer.nlp;

import java.util.Arrays;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.shooting.Equations;

/**
 * Evaluates a program's Lagrangian in scaled units. Its gradient over the slots is the stationarity of each
 * variable (the transversality conditions) and the value of each row; its Hessian is the matrix of Newton's method.
 */
public final class Lagrangian {
    private final Program program;
    private final double payoffScale;
    private final double[] units;
    private final boolean[] isRow;
    private final double[] gradient;
    private final double[] payoffGradient;
    private double payoff;

    public Lagrangian(Program program, double payoffScale) {
        this.program = program;
        this.payoffScale = payoffScale;
        int size = program.size();
        units = new double[size];
        isRow = new boolean[size];
        gradient = new double[size];
        payoffGradient = new double[size];
        for (int i = 0; i < size; i++) {
            Program.Slot slot = program.slots.get(i);
            isRow[i] = slot.isRow();
            units[i] = isRow[i] ? payoffScale / slot.scale() : slot.scale();
        }
    }

    public Program program() {
        return program;
    }

    public int size() {
        return units.length;
    }

    public boolean isRow(int slot) {
        return isRow[slot];
    }

    /** What a scaled value of 1 in a slot is in SI. */
    public double unit(int slot) {
        return units[slot];
    }

    public double payoffScale() {
        return payoffScale;
    }

    public double[] scaled(double[] values) {
        double[] scaled = new double[size()];
        Arrays.setAll(scaled, i -> values[i] / units[i]);
        return scaled;
    }

    public double[] physical(double[] scaled) {
        double[] values = new double[size()];
        Arrays.setAll(values, i -> scaled[i] * units[i]);
        return values;
    }

    public double payoff() {
        return payoff;
    }

    /** From the last evaluation, and overwritten by the next. At order 0 only the rows' entries are set. */
    public double[] gradient() {
        return gradient;
    }

    double[] payoffGradient() {
        return payoffGradient;
    }

    /** The row that is furthest from zero. */
    public int worstRow() {
        int worst = -1;
        for (int i = 0; i < size(); i++) {
            if (isRow[i] && (worst < 0 || Math.abs(gradient[i]) > Math.abs(gradient[worst]))) {
                worst = i;
            }
        }
        return worst;
    }

    /**
     * Evaluates to an order of 0, 1 or 2, and returns false where that cannot be done.
     *
     * @param hessian at order 2, receives each pair of entries off the diagonal once
     */
    public boolean evaluate(double[] scaled, int order, Equations.Entries hessian) {
        double[] values = physical(scaled);
        Arrays.fill(gradient, 0);
        Arrays.fill(payoffGradient, 0);
        payoff = program.payoff.at(values);
        if (order > 0) {
            addSlope(Program.PAYOFF, program.payoff, 1, values, order, hessian);
        }
        for (int i = 0; i < size(); i++) {
            Affine linear = program.slots.get(i).linear();
            if (linear != null) {
                gradient[i] += linear.at(values);
                if (order > 0) {
                    addSlope(i, linear, 1, values, order, hessian);
                }
            }
        }
        try {
            Workers.share(size(), program.terms, term -> {
                if (term.isIndependent()) {
                    evaluate(term, values, order);
                }
            });
            for (Term term : program.terms) {
                if (!term.isIndependent()) {
                    evaluate(term, values, order);
                }
                add(term, values, order, hessian);
            }
        } catch (PropagationException | CoverageException e) {
            return false;
        }
        payoff /= payoffScale;
        for (int i = 0; i < size(); i++) {
            gradient[i] = (gradient[i] + payoffGradient[i]) * units[i] / payoffScale;
            payoffGradient[i] *= units[i] / payoffScale;
        }
        return Double.isFinite(payoff + Vectors.largest(gradient));
    }

    private static void evaluate(Term term, double[] values, int order) {
        double[] arguments = new double[term.inputs.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = term.inputs[i].at(values);
        }
        double[] weights = new double[term.rows.length];
        for (int r = 0; r < weights.length; r++) {
            weights[r] = term.rows[r] == Program.PAYOFF ? 1 : values[term.rows[r]];
        }
        term.evaluate(arguments, order, weights);
    }

    private void add(Term term, double[] values, int order, Equations.Entries hessian) {
        for (int r = 0; r < term.rows.length; r++) {
            if (term.rows[r] == Program.PAYOFF) {
                payoff += term.values[r];
            } else {
                gradient[term.rows[r]] += term.values[r];
            }
            for (int i = 0; order > 0 && i < term.inputs.length; i++) {
                addSlope(term.rows[r], term.inputs[i], term.jacobian[r][i], values, order, hessian);
            }
        }
        for (int i = 0; order == 2 && i < term.inputs.length; i++) {
            for (int j = 0; j < term.inputs.length; j++) {
                addCurvature(term.inputs[i], term.inputs[j], term.hessian[i][j], hessian);
            }
        }
    }

    private void addSlope(int row, Affine input, double slope, double[] values, int order, Equations.Entries hessian) {
        for (int k = 0; k < input.slots.length; k++) {
            int slot = input.slots[k];
            double derivative = slope * input.weights[k];
            if (row == Program.PAYOFF) {
                payoffGradient[slot] += derivative;
            } else {
                gradient[slot] += values[row] * derivative;
                if (order == 2) {
                    hessian.add(row, slot, derivative * units[row] * units[slot] / payoffScale);
                }
            }
        }
    }

    private void addCurvature(Affine first, Affine second, double curvature, Equations.Entries hessian) {
        for (int a = 0; a < first.slots.length; a++) {
            int i = first.slots[a];
            double factor = curvature * first.weights[a] * units[i] / payoffScale;
            for (int b = 0; b < second.slots.length && second.slots[b] <= i; b++) {
                hessian.add(i, second.slots[b], factor * second.weights[b] * units[second.slots[b]]);
            }
        }
    }

    /** The slots that an expression depends on, each with the change of the expression per scaled unit. */
    public void forEachSlope(Affine expression, Slope sink) {
        for (int k = 0; k < expression.slots.length; k++) {
            sink.accept(expression.slots[k], expression.weights[k] * units[expression.slots[k]]);
        }
    }

    /** Receives one derivative. */
    @FunctionalInterface
    public interface Slope {
        void accept(int slot, double derivative);
    }
}
