package org.stickney.optimizer.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontalLdlTest {
    /** Banded with a full border, and with zeros on half of the diagonal, as in a matrix of Newton's method. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void solvesAndCountsAsDenseMethodsDo(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 20 * seed;
        SparseMatrix sparse = new SparseMatrix(size);
        RealMatrix dense = new Array2DRowRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (i == j ? random.nextBoolean() : j == 0 || i - j <= 10 * (seed % 3) + 3) {
                    double value = random.nextDouble(-1, 1);
                    sparse.add(i, j, value / 2);
                    sparse.add(j, i, value / 2);
                    dense.setEntry(i, j, value);
                    dense.setEntry(j, i, value);
                }
            }
        }
        double[] right = random.doubles(size).toArray();
        FrontalLdl factors = new FrontalLdl(sparse);
        assertThat((long) factors.factor())
                .isEqualTo(Arrays.stream(new EigenDecompositionSymmetric(dense).getEigenvalues())
                        .filter(value -> value < 0)
                        .count());
        assertThat(factors.solve(right))
                .containsExactly(
                        new LUDecomposition(dense)
                                .getSolver()
                                .solve(new ArrayRealVector(right))
                                .toArray(),
                        within(1e-8));
    }

    /** A definite block beside rows of full rank has as many negative eigenvalues as it has variables. */
    @Test
    void sweepsALargeMatrixFromBothEndsAlikeOnAnyThreads() {
        SplittableRandom random = new SplittableRandom(9);
        int size = 3 * Workers.SHARED_FROM;
        SparseMatrix matrix = new SparseMatrix(size);
        for (int i = 0; i < size; i++) {
            if (i % 3 == 2) {
                matrix.add(i, 0, random.nextDouble(-0.01, 0.01));
                matrix.add(i, i - 1, 2);
                for (int j = Math.max(0, i - 14); j < i; j += 3) {
                    matrix.add(i, j, random.nextDouble(-1, 1));
                }
            } else {
                matrix.add(i, i, -random.nextDouble(1e-3, 1));
            }
        }
        double[] right = random.doubles(size).toArray();
        FrontalLdl factors = new FrontalLdl(matrix);
        assertThat(factors.factor()).isEqualTo(2 * size / 3);
        double[] solved = factors.solve(right);
        try (Workers workers = new Workers(2)) {
            assertThat(workers.map(List.of(factors), FrontalLdl::factor)).containsExactly(2 * size / 3);
        }
        assertThat(factors.solve(right)).isEqualTo(solved);
        matrix.subtractSymmetricProduct(solved, right);
        assertThat(Vectors.largest(right)).isLessThan(1e-9);
    }

    @Test
    void leastSquaresTakeTheShortestStepOnASingularMatrix() {
        SparseMatrix matrix = new SparseMatrix(2);
        for (int i = 0; i < 4; i++) {
            matrix.add(i / 2, i % 2, 1);
        }
        LeastSquares linear = new LeastSquares(2);
        linear.factor(matrix, 1e-6);
        assertThat(linear.step(new double[] {2, 2})).containsExactly(new double[] {-1, -1}, within(1e-6));
    }
}
