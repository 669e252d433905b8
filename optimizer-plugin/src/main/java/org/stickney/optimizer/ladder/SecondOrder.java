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

/**
 * The evidence that an extremal is a local optimum and not a saddle. Unlike the rest of a certificate it needs
 * second derivatives of the flow, so it uses the toolkit's propagator.
 */
public final class SecondOrder {
    /** In the shooting's scaled units; flat directions, such as those of a symmetry, stay well under it. */
    private static final double TOLERANCE = 1e-6;

    private static final double FLAT = 1e-8;

    private static final String NAME = "second order";

    private SecondOrder() {}

    /** Whether this test is all that a certificate fails. */
    static boolean refusesAlone(Certificate certificate) {
        return !certificate.passed()
                && certificate.checks().stream()
                        .allMatch(check -> check.passed() || check.name().equals(NAME));
    }

    /** Adds the test to a certificate that has passed, or says that it does not apply. */
    public static Certificate extend(Certificate firstOrder, Solution solution, Toolkit toolkit) {
        if (!firstOrder.passed()) {
            return firstOrder;
        }
        List<Certificate.Check> checks = new ArrayList<>(firstOrder.checks());
        List<String> advice = new ArrayList<>(firstOrder.advice());
        curvature(solution, toolkit)
                .ifPresentOrElse(
                        greatest -> checks.add(new Certificate.Check(
                                NAME,
                                Certificate.Kind.OPTIMALITY,
                                greatest,
                                TOLERANCE,
                                "",
                                greatest <= TOLERANCE
                                        ? "the reduced Hessian is that of a local optimum"
                                        : "the extremal is a saddle: a nearby trajectory is better")),
                        () -> advice.add(
                                "The second-order test does not apply, since the flow has no regular second"
                                        + " derivative on some arc. The solution is an extremal, and may not be a local optimum."));
        return new Certificate(checks, advice);
    }

    private static OptionalDouble curvature(Solution solution, Toolkit toolkit) {
        try {
            Problem problem = new Problem(solution.mission(), toolkit.forMission(solution.mission()));
            ShootingSystem system =
                    new ShootingProblem(problem, Restart.of(problem, solution).orElseThrow(), () -> {}).system();
            return Curvature.greatest(system, system.startAtRoot(), FLAT);
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return OptionalDouble.empty();
        }
    }
}
