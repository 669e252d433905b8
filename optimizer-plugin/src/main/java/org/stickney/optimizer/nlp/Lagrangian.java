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
    private final boolean[] isOwn;
    private final double[] gradient;
    private final double[] payoffGradient;
    private final double[] uncontrolled;
    private double payoff;

    public Lagrangian(Program program, double payoffScale) {
        this.program = program;
        this.payoffScale = payoffScale;
        int size = program.size();
        units = new double[size];
        isRow = new boolean[size];
        isOwn = new boolean[size];
        for (Term term : program.terms) {
            if (term instanceof ControlledTerm controlled) {
                Arrays.fill(isOwn, controlled.firstOwn, controlled.firstOwn + controlled.own, true);
            }
        }
        gradient = new double[size];
        payoffGradient = new double[size];
        uncontrolled = new double[size];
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

    /** How many controlled terms were conjugate at the last Jacobian. */
    int conjugates() {
        return (int) program.terms.stream()
                .filter(term -> term instanceof ControlledTerm controlled && controlled.conjugate)
                .count();
    }

    boolean isControlled() {
        return program.terms.stream().anyMatch(ControlledTerm.class::isInstance);
    }

    /** Whether it is a controlled term's own variable. */
    boolean isOwn(int slot) {
        return isOwn[slot];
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

    /** What each row would gain if the controls of its term were at their best for the present multipliers. */
    double[] uncontrolled() {
        return uncontrolled;
    }

    double[] payoffGradient() {
        return payoffGradient;
    }

    /**
     * Takes the errors of inequalities, as just evaluated at {@code x}, into their slack variables, where those have room. The
     * curvature of a limit that is far away then holds no step back.
     */
    double[] withSlacksReset(double[] x) {
        for (Program.Range range : program.ranges) {
            int slack = range.slot();
            if (program.isSlack(slack)) {
                double value = x[slack] * units[slack];
                double room =
                        Math.min(value - range.bounds().min(), range.bounds().max() - value);
                if (Math.abs(gradient[slack + 1]) * units[slack] < room / 2) {
                    x[slack] += gradient[slack + 1];
                    gradient[slack + 1] = 0;
                }
            }
        }
        return x;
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
                if (term instanceof ControlledTerm controlled) {
                    addResponse(controlled, values, order, hessian);
                }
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
            for (int i = 0; order > 0 && i < term.hessian.length; i++) {
                addSlope(term.rows[r], term.inputs[i], term.jacobian[r][i], values, order, hessian);
            }
        }
        for (int i = 0; order == 2 && i < term.hessian.length; i++) {
            for (int j = 0; j < term.hessian.length; j++) {
                addCurvature(term.inputs[i], term.inputs[j], term.hessian[i][j], hessian);
            }
        }
    }

    private void addResponse(ControlledTerm term, double[] values, int order, Equations.Entries hessian) {
        for (int r = 0; r < term.rows.length; r++) {
            int row = term.rows[r];
            uncontrolled[row] = 0;
            for (int s = 0; s < term.rows.length; s++) {
                double slope = term.response[r][s] * units[row] / payoffScale;
                uncontrolled[row] += slope * (values[term.rows[s]] - term.suited[s]);
                if (order == 2 && s <= r) {
                    hessian.add(row, term.rows[s], slope * units[term.rows[s]]);
                }
            }
        }
    }

    /** Fills in the part of a Newton step from {@code x} that belongs to the own variables of controlled terms. */
    void complete(double[] x, double[] step) {
        for (Term term : program.terms) {
            if (term instanceof ControlledTerm controlled) {
                double[] change = new double[term.hessian.length];
                for (int i = 0; i < change.length; i++) {
                    Affine input = term.inputs[i];
                    for (int k = 0; k < input.slots.length; k++) {
                        change[i] += input.weights[k] * units[input.slots[k]] * step[input.slots[k]];
                    }
                }
                double[] weights = new double[term.rows.length];
                Arrays.setAll(weights, r -> (x[term.rows[r]] + step[term.rows[r]]) * units[term.rows[r]]);
                double[] own = controlled.follow(change, weights);
                for (int i = 0; i < controlled.own; i++) {
                    step[controlled.firstOwn + i] = own[i] / units[controlled.firstOwn + i];
                }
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
