package org.stickney.optimizer.nlp;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** A term whose derivatives come from automatic differentiation. */
public final class Formula extends Term {
    private static final Map<Integer, Shape> SHAPES = new ConcurrentHashMap<>();

    private final UnaryOperator<DerivativeStructure[]> function;
    private final Shape[] shapes = new Shape[3];

    public Formula(Affine[] inputs, int[] rows, UnaryOperator<DerivativeStructure[]> function) {
        super(inputs, rows);
        this.function = function;
        Arrays.setAll(shapes, order -> SHAPES.computeIfAbsent(3 * inputs.length + order, Shape::new));
    }

    @Override
    protected boolean isIndependent() {
        return true;
    }

    @Override
    protected void evaluate(double[] arguments, int order, double[] weights) {
        Shape shape = shapes[order];
        int count = arguments.length;
        DerivativeStructure[] variables = new DerivativeStructure[count];
        for (int i = 0; i < count; i++) {
            variables[i] = shape.factory.variable(i, arguments[i]);
        }
        DerivativeStructure[] outputs = function.apply(variables);
        for (int r = 0; r < values.length; r++) {
            values[r] = outputs[r].getValue();
            if (order == 0) {
                continue;
            }
            double[] all = outputs[r].getAllDerivatives();
            for (int i = 0; i < count; i++) {
                jacobian[r][i] = all[shape.first[i]];
                for (int j = 0; order == 2 && j < count; j++) {
                    hessian[i][j] = (r == 0 ? 0 : hessian[i][j]) + weights[r] * all[shape.second[i][j]];
                }
            }
        }
    }

    /** Where Hipparchus keeps each derivative, for one count of arguments and one order. */
    private static final class Shape {
        final DSFactory factory;
        final int[] first;
        final int[][] second;

        Shape(int key) {
            int count = key / 3;
            int order = key % 3;
            factory = new DSFactory(count, order);
            first = new int[count];
            second = new int[count][count];
            for (int i = 0; order > 0 && i < count; i++) {
                int[] orders = new int[count];
                orders[i]++;
                first[i] = factory.getCompiler().getPartialDerivativeIndex(orders);
                for (int j = 0; order == 2 && j < count; j++) {
                    orders[j]++;
                    second[i][j] = factory.getCompiler().getPartialDerivativeIndex(orders);
                    orders[j]--;
                }
            }
        }
    }
}
