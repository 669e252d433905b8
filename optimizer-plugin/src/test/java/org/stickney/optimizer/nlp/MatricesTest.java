package org.stickney.optimizer.nlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class MatricesTest {
    @Test
    void invertsAsHipparchusDoesAndGivesTheSignOfTheDeterminant() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 50; trial++) {
            int size = 1 + trial % 7;
            double[][] matrix = new double[size][];
            Arrays.setAll(matrix, i -> random.doubles(size, -1, 1).toArray());
            LUDecomposition peer = new LUDecomposition(MatrixUtils.createRealMatrix(matrix));
            assertThat(Matrices.invert(matrix)).isEqualTo(Math.signum(peer.getDeterminant()));
            assertThat(MatrixUtils.createRealMatrix(matrix)
                            .subtract(peer.getSolver().getInverse())
                            .getNorm1())
                    .isLessThan(1e-9 * peer.getSolver().getInverse().getNorm1());
        }
    }
}
