package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.indirect.Curvature;
import org.stickney.optimizer.indirect.ShootingProblem;
import org.stickney.optimizer.indirect.ShootingSystem;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * The necessary condition of the second order, which tells a saddle from a local optimum. Unlike the rest of a certificate it needs
 * second derivatives of the flow, so it uses the toolkit's propagator.
 */
public final class SecondOrder {
    /** In the shooting's scaled units; flat directions, such as those of a symmetry, stay well under it. */
    private static final double TOLERANCE = 1e-6;

    private static final double FLAT = 1e-8;

    /** The value of a check that could not be made. */
    private static final double UNDECIDED = 1e4;

    /** The factors by which the segments are split, in turn. */
    private static final double[] FINENESS = {1, 2, 4, 8};

    private static final String NAME = "second order";

    private SecondOrder() {}

    /** Whether this test is all that a certificate fails. */
    static boolean refusesAlone(Certificate certificate) {
        return !certificate.passed()
                && certificate.checks().stream()
                        .allMatch(check -> check.passed() || check.name().equals(NAME));
    }

    /** Adds the test to a certificate that has passed. */
    public static Certificate extend(Certificate firstOrder, Solution solution, Toolkit toolkit, Runnable checkpoint) {
        if (!firstOrder.passed()) {
            return firstOrder;
        }
        List<Certificate.Check> checks = new ArrayList<>(firstOrder.checks());
        checks.add(check(solution, toolkit, checkpoint, FINENESS));
        return new Certificate(checks, firstOrder.advice());
    }

    /** On the first of some meshes on which no segment has a conjugate point of its own. */
    static Certificate.Check check(Solution solution, Toolkit toolkit, Runnable checkpoint, double... meshes) {
        try {
            Problem problem = new Problem(solution.mission(), toolkit.forMission(solution.mission()));
            Trajectory extremal = Restart.of(problem, solution).orElseThrow();
            for (double fineness : meshes) {
                ShootingSystem system = new ShootingProblem(problem, extremal, checkpoint, fineness).system();
                OptionalDouble greatest = Curvature.greatest(system, system.startAtRoot(), FLAT);
                if (greatest.isPresent()) {
                    return check(
                            greatest.getAsDouble(),
                            greatest.getAsDouble() <= TOLERANCE
                                    ? "the reduced Hessian is that of a local optimum"
                                    : "the extremal is a saddle: a nearby trajectory is better");
                }
            }
            return check(UNDECIDED, "a segment has a conjugate point, or no second derivative, however it is split");
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return check(UNDECIDED, "the second derivatives cannot be computed: " + e.getMessage());
        }
    }

    private static Certificate.Check check(double curvature, String where) {
        return new Certificate.Check(NAME, Certificate.Kind.OPTIMALITY, curvature, TOLERANCE, "", where);
    }
}
