package org.stickney.optimizer.transcription;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.indirect.Pruning;
import org.stickney.optimizer.indirect.Relaxation;
import org.stickney.optimizer.indirect.ShootingProblem;
import org.stickney.optimizer.indirect.ShootingSystem;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.nlp.SparseMatrix;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.patching.PatchedConics;
import org.stickney.optimizer.search.Candidate;
import org.stickney.optimizer.search.GlobalSearch;
import org.stickney.optimizer.search.legs.LegModels;

/** The matrices of both solvers against central differences, with three centres, a solar engine and a moon. */
class DerivativesTest {
    private static final Problem PROBLEM = new Problem(
            Installed.example("phobos-outbound", "engines.hall={model: solar, thrust: 1 N, isp: 2700 s}"),
            Installed.toolkit());

    private static Trajectory solved(Trajectory guess, double barrier) {
        return DirectProblem.solve(
                        PROBLEM,
                        guess,
                        new DirectProblem.Settings(barrier, 1e-4, 3, 1, DirectProblem.Model.SIMS_FLANAGAN),
                        () -> {})
                .trajectory();
    }

    private static Trajectory relaxed() {
        try (Workers workers = new Workers(1)) {
            Candidate best = new GlobalSearch(PROBLEM, LegModels.with(List.of()), workers, () -> {})
                    .round()
                    .get(0);
            return solved(new PatchedConics(PROBLEM, best, () -> {}).guesses().get(0), 0.1);
        }
    }

    private static final Trajectory RELAXED = relaxed();

    /** Along seeded directions, which between them move every unknown. */
    private static void check(double[] x, SparseMatrix matrix, UnaryOperator<double[]> function) {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 3; trial++) {
            double[] direction = random.doubles(x.length, -1, 1).toArray();
            double[] exact = new double[x.length];
            double[] size = new double[x.length];
            matrix.forEach((row, column, value) -> {
                exact[row] += value * direction[column];
                size[row] += Math.abs(value);
            });
            double step = 1e-6;
            double[] ahead = function.apply(Vectors.sum(x, step, direction));
            double[] behind = function.apply(Vectors.sum(x, -step, direction));
            for (int i = 0; i < x.length; i++) {
                assertThat(Math.abs((ahead[i] - behind[i]) / (2 * step) - exact[i]))
                        .as("equation %d", i)
                        .isLessThan(1e-4 * (1 + size[i]));
            }
        }
    }

    @Test
    void directHessian() {
        ObjectiveScale objective = ObjectiveScale.of(PROBLEM, RELAXED);
        DirectArcs arcs = new DirectArcs(
                PROBLEM, objective, new DirectProblem.Settings(0.1, 0.1, 3, 1, DirectProblem.Model.SIMS_FLANAGAN));
        Program program = new Transcription(PROBLEM, RELAXED, objective, arcs, new Prices(false)).program();
        Lagrangian lagrangian = new Lagrangian(program, objective.payoffScale());
        double[] x = lagrangian.scaled(program.start());
        SplittableRandom random = new SplittableRandom(3);
        Arrays.setAll(x, i -> lagrangian.isRow(i) ? random.nextDouble(-1, 1) : x[i]);
        SparseMatrix hessian = new SparseMatrix(x.length);
        // A coast carries its weights back with the Jacobian of the evaluation before.
        assertThat(lagrangian.evaluate(x, 1, hessian)).isTrue();
        lagrangian.evaluate(x, 2, (row, column, value) -> {
            hessian.add(row, column, value);
            hessian.add(column, row, row == column ? 0 : value);
        });
        check(x, hessian, at -> {
            assertThat(lagrangian.evaluate(at, 1, hessian)).isTrue();
            return lagrangian.gradient().clone();
        });
    }

    @Test
    void shootingJacobian() {
        Trajectory arcs = Pruning.prune(PROBLEM, Relaxation.sharpen(RELAXED), 1e-4);
        ShootingSystem system = new ShootingProblem(PROBLEM, arcs, () -> {}).system();
        double[] x = system.start(1e-6);
        SparseMatrix jacobian = new SparseMatrix(x.length);
        assertThat(system.jacobian(x, jacobian)).isTrue();
        check(x, jacobian, at -> {
            double[] residuals = new double[at.length];
            assertThat(system.evaluate(at, residuals)).isTrue();
            return residuals;
        });
    }
}
