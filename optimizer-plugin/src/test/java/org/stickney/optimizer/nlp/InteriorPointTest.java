package org.stickney.optimizer.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.stickney.api.mission.Bounds;

class InteriorPointTest {
    private static InteriorPoint.Result solve(Program program) {
        InteriorPoint.Result result = new InteriorPoint(new Lagrangian(program, 1), 0.1).solve(1e-9, 100, () -> {});
        assertThat(result.converged()).isTrue();
        return result;
    }

    /** Problem 71 of Hock and Schittkowski. */
    @Test
    void solvesANonconvexProblemWithBoundsAndInequalities() {
        Program program = new Program();
        Affine[] x = Stream.of(1, 5, 5, 1)
                .map(start -> program.variable(start, 1, new Bounds(1, 5)))
                .toArray(Affine[]::new);
        int[] rows = {
            Program.PAYOFF,
            program.row("product", Affine.ZERO, 25, Bounds.atLeast(25)),
            program.row("sphere", Affine.constant(-40), 40)
        };
        program.add(new Formula(x, rows, in -> new DerivativeStructure[] {
            in[0].multiply(in[3])
                    .multiply(in[0].add(in[1]).add(in[2]))
                    .add(in[2])
                    .negate(),
            in[0].multiply(in[1]).multiply(in[2]).multiply(in[3]),
            in[0].linearCombination(in, in)
        }));
        InteriorPoint.Result result = solve(program);
        assertThat(-result.payoff()).isCloseTo(17.0140173, within(1e-4));
        assertThat(x[1].at(result.values())).isCloseTo(4.7429994, within(1e-4));
    }

    @Test
    void leavesASaddle() {
        Program program = new Program();
        Affine[] x = {program.variable(1e-3, 1), program.variable(0.5, 1)};
        program.add(new Formula(x, new int[] {Program.PAYOFF, program.row("line", x[1], 1)}, in ->
                new DerivativeStructure[] {in[0].square().subtract(1).square().negate(), in[0].multiply(0)}));
        assertThat(x[0].at(solve(program).values())).isCloseTo(1, within(1e-5));
    }

    /** Of two vectors that must add up to a third, only the cheaper is used, and the multiplier is its price. */
    @Test
    void bringsAnUnusedConeToItsTip() {
        Program program = new Program();
        Affine[] cheap = program.cone(1, Vector3D.ZERO, 1, 0.05);
        Affine[] dear = program.cone(2, Vector3D.PLUS_K, 1, 0.05);
        program.addPayoff(cheap[0].times(-1).plus(-1.5, dear[0]));
        double[] sum = {0.6, 0.8, 0};
        int[] rows = IntStream.range(0, 3)
                .map(i -> program.row("sum", cheap[i + 1].plus(dear[i + 1]).plus(-sum[i]), 1))
                .toArray();
        double[] values = solve(program).values();
        assertThat(dear[0].at(values)).isLessThan(1e-7);
        assertThat(Arrays.stream(rows).mapToDouble(row -> values[row]).toArray())
                .containsExactly(sum, within(1e-6));
    }
}
