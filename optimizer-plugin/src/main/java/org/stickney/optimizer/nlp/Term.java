package org.stickney.optimizer.nlp;

/** A small nonlinear function of a program's variables, each of whose outputs adds to a row or to the payoff. */
public abstract class Term {
    final Affine[] inputs;
    final int[] rows;
    protected final double[] values;
    protected final double[][] jacobian;
    /** Of the outputs' weighted sum. */
    protected final double[][] hessian;

    protected Term(Affine[] inputs, int[] rows) {
        this(inputs, inputs.length, rows);
    }

    /** With derivatives in only the first inputs. */
    Term(Affine[] inputs, int varied, int[] rows) {
        this.inputs = inputs.clone();
        this.rows = rows.clone();
        values = new double[rows.length];
        jacobian = new double[rows.length][varied];
        hessian = new double[varied][varied];
    }

    /** Fills the values, and the derivatives up to an order of 0, 1 or 2. */
    protected abstract void evaluate(double[] arguments, int order, double[] weights);

    /** Whether it may be evaluated on any thread, beside other terms. */
    protected boolean isIndependent() {
        return false;
    }
}
