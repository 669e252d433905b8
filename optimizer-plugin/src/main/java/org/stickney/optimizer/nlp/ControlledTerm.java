package org.stickney.optimizer.nlp;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A term with variables of its own, which set a control that is at its best for the multipliers of its rows. They are
 * eliminated from the Newton matrix, so its Jacobian and Hessian are those with the control chosen anew, and its values
 * respond to the multipliers too.
 */
public abstract class ControlledTerm extends Term {
    final int firstOwn;
    final int own;

    /** The derivatives of the values in the weights; symmetric and positive semidefinite. */
    protected final double[][] response;

    /**
     * Whether the control is a saddle in one direction while the values are free. The rows may well close that direction,
     * and the Newton matrix then has one more negative eigenvalue.
     */
    protected boolean conjugate;

    /** The weights for which the present control is the best; from every evaluation. */
    protected final double[] suited;

    /** The arguments of an evaluation are the inputs, and then the own variables, which are successive slots. */
    protected ControlledTerm(Affine[] inputs, Affine[] own, int[] rows) {
        super(Stream.of(inputs, own).flatMap(Arrays::stream).toArray(Affine[]::new), inputs.length, rows);
        firstOwn = own[0].slots[0];
        this.own = own.length;
        suited = new double[rows.length];
        response = new double[rows.length][rows.length];
    }

    /** The change of the own variables that goes with a change of the inputs and new weights, from the last Jacobian. */
    protected abstract double[] follow(double[] change, double[] weights);
}
