package org.stickney.optimizer.indirect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.stickney.api.shooting.Equations;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.shooting.ShootingSolver.Result;
import org.stickney.api.shooting.ShootingSolver.Termination;

/** What every {@link ShootingSolver} must do. */
abstract class ShootingSolverContract {
    private static final double TOLERANCE = 1e-12;

    private final ShootingSolver solver;

    ShootingSolverContract(ShootingSolver solver) {
        this.solver = solver;
    }

    @Test
    void followsACurvedValleyAndLeavesTheGuessAlone() {
        double[] guess = {-1.2, 1};
        Result result = solver.solve(rosenbrock(), guess, TOLERANCE, 40);
        assertRoot(result, 1, 1);
        assertThat(guess).containsExactly(-1.2, 1);
    }

    @Test
    void aRootNeedsNoIteration() {
        Result result = solver.solve(rosenbrock(), new double[] {1, 1}, TOLERANCE, 0);
        assertRoot(result, 1, 1);
        assertThat(result.iterations()).isZero();
    }

    @Test
    void convergesWhereAFullNewtonStepDiverges() {
        assertRoot(solve(system(1, x -> List.of(x[0].atan())), 3), 0);
    }

    @Test
    void findsANearbyRootOfAWholeCircleOfThem() {
        // The gradient of a ring-shaped well: a rotation maps roots to roots.
        Result result = solve(
                system(2, x -> {
                    Gradient excess = x[0].square().add(x[1].square()).subtract(1);
                    return List.of(excess.multiply(x[0]), excess.multiply(x[1]));
                }),
                0.9,
                1.2);
        assertRoot(result, 0.6, 0.8);
        assertThat(result.iterations()).isLessThan(10);
    }

    @Test
    void leavesAloneAnUnknownThatNoEquationHolds() {
        assertRoot(
                solve(
                        system(
                                2,
                                x -> List.of(
                                        x[0].square().subtract(2),
                                        x[0].getField().getZero())),
                        1,
                        7),
                Math.sqrt(2),
                7);
    }

    @Test
    void reachesADoubleRoot() {
        Result result = solve(system(2, x -> List.of(x[0].square(), x[1].subtract(x[0]))), 1, 0);
        assertThat(result.termination()).isEqualTo(Termination.CONVERGED);
        assertThat(result.x()).containsExactly(new double[] {0, 0}, within(2e-6));
    }

    @Test
    void solvesALongChainWhoseEntriesComeInParts() {
        // Bratu's problem u'' + exp(u) = 0, whose lower solution is 0.1405392144 at the middle.
        int size = 1999;
        double square = 1 / Math.pow(size + 1, 2);
        Equations chain = new Equations() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public boolean evaluate(double[] u, double[] f) {
                Arrays.setAll(
                        f,
                        i -> (i > 0 ? u[i - 1] : 0)
                                - 2 * u[i]
                                + (i + 1 < size ? u[i + 1] : 0)
                                + square * Math.exp(u[i]));
                return true;
            }

            @Override
            public boolean jacobian(double[] u, Entries entries) {
                for (int i = 0; i < size; i++) {
                    entries.add(i, i, -2);
                    entries.add(i, i, square * Math.exp(u[i]));
                    if (i > 0) {
                        entries.add(i, i - 1, 1);
                        entries.add(i - 1, i, 1);
                    }
                }
                return true;
            }
        };
        Result result = solver.solve(chain, new double[size], 1e-15, 40);
        assertThat(result.x()[size / 2]).isCloseTo(0.1405392144, within(1e-8));
    }

    @Test
    void stepsBackFromWhereTheEquationsEnd() {
        assertRoot(solve(system(1, x -> List.of(x[0].log().add(5))), 0.3), Math.exp(-5));
    }

    @Test
    void saysWhenItCannotBegin() {
        assertThat(solve(system(1, x -> List.of(x[0].log())), -1).termination()).isEqualTo(Termination.NOT_EVALUABLE);
        Result steep = solve(system(1, x -> List.of(x[0].sqrt().subtract(1))), 0);
        assertThat(steep.termination()).isEqualTo(Termination.NOT_EVALUABLE);
        assertThat(steep.residual()).isEqualTo(1);
    }

    @Test
    void stallsWhereThereIsNoRoot() {
        Result result =
                solver.solve(system(1, x -> List.of(x[0].square().add(1))), new double[] {0.7}, TOLERANCE, 1000);
        assertThat(result.termination()).isEqualTo(Termination.STALLED);
        assertThat(result.residual())
                .isEqualTo(result.x()[0] * result.x()[0] + 1)
                .isLessThan(1.01);
    }

    @Test
    void keepsToTheIterationLimitAndReturnsItsBestPoint() {
        Result result = solver.solve(system(1, x -> List.of(x[0].exp().subtract(1))), new double[] {5}, TOLERANCE, 2);
        assertThat(result.termination()).isEqualTo(Termination.ITERATION_LIMIT);
        assertThat(result.iterations()).isEqualTo(2);
        assertThat(result.residual())
                .isCloseTo(Math.expm1(result.x()[0]), within(1e-12))
                .isLessThan(Math.expm1(5));
    }

    @Test
    void exceptionsPassThrough() {
        RuntimeException stop = new IllegalStateException("stop");
        assertThatThrownBy(() -> solve(
                        system(1, x -> {
                            throw stop;
                        }),
                        0))
                .isSameAs(stop);
    }

    private Result solve(Equations equations, double... guess) {
        return solver.solve(equations, guess, TOLERANCE, 60);
    }

    private static void assertRoot(Result result, double... root) {
        assertThat(result.termination()).isEqualTo(Termination.CONVERGED);
        assertThat(result.residual()).isLessThanOrEqualTo(TOLERANCE);
        assertThat(result.x()).containsExactly(root, within(1e-9));
    }

    private static Equations rosenbrock() {
        return system(2, x -> List.of(x[1].subtract(x[0].square()).multiply(10), x[0].subtract(1)));
    }

    private static Equations system(int size, Function<Gradient[], List<Gradient>> function) {
        return new Equations() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public boolean evaluate(double[] x, double[] residuals) {
                List<Gradient> values = at(x);
                Arrays.setAll(residuals, i -> values.get(i).getValue());
                return Arrays.stream(residuals).allMatch(Double::isFinite);
            }

            @Override
            public boolean jacobian(double[] x, Entries entries) {
                List<Gradient> values = at(x);
                for (int k = 0; k < size * size; k++) {
                    entries.add(k / size, k % size, values.get(k / size).getPartialDerivative(k % size));
                }
                return true;
            }

            private List<Gradient> at(double[] x) {
                Gradient[] variables = new Gradient[size];
                Arrays.setAll(variables, i -> Gradient.variable(size, i, x[i]));
                return function.apply(variables);
            }
        };
    }
}
