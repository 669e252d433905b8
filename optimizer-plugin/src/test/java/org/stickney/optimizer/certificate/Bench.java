package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.optimizer.conditions.BodyCondition;
import org.stickney.optimizer.conditions.OrbitCondition;
import org.stickney.optimizer.conditions.StateCondition;
import org.stickney.thruster.ConstantModel;
import org.stickney.thruster.SolarModel;

/** Certifies with a toolkit whose dynamics fail the test if they are touched. */
final class Bench {
    static final Toolkit TOOLKIT = new Toolkit(
            new BuiltinEphemeris(),
            forbidden(ArcPropagator.class),
            forbidden(Conics.class),
            forbidden(ShootingSolver.class),
            List.of(forbidden(ForceTerm.class)),
            List.of(new ConstantModel(), new SolarModel()),
            List.of(new BodyCondition(), new StateCondition(), new OrbitCondition()));

    private Bench() {}

    static Certificate certify(Solution solution) {
        return certify(solution, TOOLKIT);
    }

    static Certificate certify(Solution solution, Toolkit toolkit) {
        Certificate certificate = new OrekitCertifier().certify(solution, toolkit);
        assertThat(certificate.checks()).allMatch(check -> Double.isFinite(check.value() + check.tolerance()));
        return certificate;
    }

    /** The names of the checks that fail. */
    static List<String> failures(Solution solution) {
        return failures(solution, TOOLKIT);
    }

    static List<String> failures(Solution solution, Toolkit toolkit) {
        return certify(solution, toolkit).checks().stream()
                .filter(check -> !check.passed())
                .map(Certificate.Check::name)
                .toList();
    }

    static Certificate assertPasses(Solution solution) {
        Certificate certificate = certify(solution);
        assertThat(certificate.checks()).isNotEmpty().allMatch(Certificate.Check::passed);
        return certificate;
    }

    static Solution solution(Mission mission, Solution.Totals totals, List<Event> events, List<Arc> arcs) {
        return new Solution(
                Status.OPTIMAL,
                mission,
                Optional.of(totals),
                events,
                arcs,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    static Solution under(Mission mission, Solution solution) {
        return solution(mission, solution.totals().orElseThrow(), solution.events(), solution.arcs());
    }

    private static <T> T forbidden(Class<T> service) {
        return service.cast(Proxy.newProxyInstance(
                service.getClassLoader(), new Class<?>[] {service}, (proxy, method, arguments) -> {
                    if (service == ForceTerm.class && method.getName().equals("id")) {
                        return "point-masses";
                    }
                    throw new AssertionError("the certificate called the solver's " + method);
                }));
    }
}
