package org.stickney.optimizer.indirect;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.shooting.Equations;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.FrontalLdl;
import org.stickney.optimizer.nlp.LeastSquares;
import org.stickney.optimizer.nlp.SparseMatrix;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.transcription.Shot;

/** Second derivatives of the payoff at a root of the shooting equations. */
public final class Curvature {
    private static final int STATE = Flow.COSTATE;

    /** A scaled variable that gives way by less than this to a unit force is held by the other conditions. */
    private static final double PINNED = 1e-10;

    /** The shift is within ten times the curvature, so each iteration gains a tenth at least on a flat direction. */
    private static final int INVERSE_ITERATIONS = 60;

    private Curvature() {}

    /** The payoff's second derivative in a free variable when all else is optimised again, if it is negative. */
    public static OptionalDouble along(ShootingSystem system, double[] x, Affine variable) {
        Optional<SparseMatrix> jacobian = jacobian(system, x);
        if (jacobian.isEmpty()) {
            return OptionalDouble.empty();
        }
        LeastSquares linear = new LeastSquares(system.size());
        linear.factor(jacobian.get(), 1e-10);
        // A small force on the variable moves it by the force over the curvature.
        double[] force = new double[system.size()];
        system.lagrangian().forEachSlope(variable, (slot, unit) -> force[slot] = unit);
        double moved = Vectors.dot(force, linear.step(force));
        return moved > PINNED * Vectors.dot(force, force)
                ? OptionalDouble.of(-system.lagrangian().payoffScale() / moved)
                : OptionalDouble.empty();
    }

    /**
     * The least power of ten, from {@code least} up, that the curvature of the payoff stays under in every direction
     * that keeps the active conditions; in scaled units. At a maximum that is {@code least} itself.
     *
     * <p>With the start costates eliminated, the Jacobian is the symmetric Newton matrix of the problem in the nodes'
     * states and times, the steering between them being optimal. Its inertia tells whether the reduced Hessian is
     * negative, and so whether a conjugate point has been passed. It is empty if a segment cannot be eliminated.
     */
    public static OptionalDouble greatest(ShootingSystem system, double[] x, double least) {
        Optional<SparseMatrix> condensed = jacobian(system, x).flatMap(jacobian -> condense(system, jacobian));
        if (condensed.isEmpty()) {
            return OptionalDouble.empty();
        }
        SparseMatrix matrix = condensed.get();
        return OptionalDouble.of(shiftUntilConcave(system, matrix, new FrontalLdl(matrix), least));
    }

    /**
     * The direction that keeps the active conditions and in which the payoff curves upwards the most, with a largest entry of
     * 1. It is found by inverse iteration, with a shift that is just above that curvature.
     */
    static Optional<double[]> steepest(ShootingSystem system, double[] x) {
        return jacobian(system, x)
                .flatMap(jacobian -> condense(system, jacobian))
                .map(matrix -> {
                    FrontalLdl factors = new FrontalLdl(matrix);
                    shiftUntilConcave(system, matrix, factors, PINNED);
                    double[] direction = new SplittableRandom(1)
                            .doubles(system.size(), -1, 1)
                            .toArray();
                    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
                        double[] moved = factors.solve(system.freePart(direction));
                        direction = Vectors.sum(
                                new double[moved.length],
                                1 / Vectors.largest(system.freePart(moved)),
                                system.freePart(moved));
                    }
                    return direction;
                })
                .filter(direction -> Double.isFinite(Vectors.norm(direction)));
    }

    /** Returns the shift, and leaves the matrix factored with it. */
    private static double shiftUntilConcave(
            ShootingSystem system, SparseMatrix matrix, FrontalLdl factors, double least) {
        int entries = matrix.entries();
        for (double shift = least; shift < 1e4; shift *= 10) {
            matrix.truncate(entries);
            int variables = 0;
            for (int i = 0; i < system.size(); i++) {
                boolean row = system.lagrangian().isRow(i);
                matrix.add(i, i, row ? 1e-13 : -shift);
                variables += row ? 0 : 1;
            }
            if (factors.factor() >= variables) {
                return shift;
            }
        }
        return 1e4;
    }

    private static Optional<SparseMatrix> jacobian(ShootingSystem system, double[] x) {
        SparseMatrix jacobian = new SparseMatrix(system.size());
        return system.jacobian(x, jacobian) && jacobian.isFinite() ? Optional.of(jacobian) : Optional.empty();
    }

    /** The Schur complement of the costate blocks, symmetric but for rounding, without the variables that are held. */
    private static Optional<SparseMatrix> condense(ShootingSystem system, SparseMatrix jacobian) {
        Map<Integer, Block> blocks = new LinkedHashMap<>();
        for (Shot shot : system.shots()) {
            Block block = new Block(shot.firstCostate());
            IntStream.range(0, STATE).forEach(i -> blocks.put(block.first + i, block));
        }
        SparseMatrix matrix = new SparseMatrix(system.size());
        Equations.Entries symmetric = (row, column, value) -> {
            if (!system.isHeld(row) && !system.isHeld(column)) {
                matrix.add(row, column, row == column ? value : value / 2);
            }
        };
        jacobian.forEach((row, column, value) -> {
            Block own = blocks.getOrDefault(row, blocks.get(column));
            (own == null ? symmetric : own).add(row, column, value);
        });
        boolean regular = blocks.values().stream().distinct().allMatch(block -> block.eliminate(symmetric));
        return regular && matrix.isFinite() ? Optional.of(matrix) : Optional.empty();
    }

    /** The entries in the rows and columns of one shot's start costate. */
    private static final class Block implements Equations.Entries {
        final int first;
        private final double[][] own = new double[STATE][STATE];
        private final Map<Integer, double[]> columns = new TreeMap<>();
        private final Map<Integer, double[]> rows = new TreeMap<>();

        Block(int first) {
            this.first = first;
        }

        @Override
        public void add(int row, int column, double value) {
            if (row < first || row >= first + STATE) {
                rows.computeIfAbsent(row, key -> new double[STATE])[column - first] += value;
            } else if (column < first || column >= first + STATE) {
                columns.computeIfAbsent(column, key -> new double[STATE])[row - first] += value;
            } else {
                own[row - first][column - first] += value;
            }
        }

        /**
         * A determinant that is not positive means a conjugate point of the segment with its end free. The end is not
         * free, so that decides nothing: shorter segments must.
         */
        boolean eliminate(Equations.Entries rest) {
            LUDecomposition lu = new LUDecomposition(new Array2DRowRealMatrix(own, false));
            if (!(lu.getDeterminant() > 0)) {
                return false;
            }
            RealMatrix inverse = lu.getSolver().getInverse();
            columns.forEach((column, entries) -> {
                double[] response = inverse.operate(entries);
                rows.forEach((row, weights) -> rest.add(row, column, -Vectors.dot(weights, response)));
            });
            return true;
        }
    }
}
