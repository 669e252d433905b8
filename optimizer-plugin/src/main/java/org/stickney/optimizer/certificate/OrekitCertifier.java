package org.stickney.optimizer.certificate;

import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;

/**
 * Flies a solution with Orekit's numerical propagator and tests Pontryagin's conditions on it. Of the toolkit it uses
 * the ephemeris, the thrusters, the conditions and the forces' Orekit models, and none of the dynamics. Whatever numbers the solution holds, the
 * answer is a certificate and never an exception.
 */
public final class OrekitCertifier implements Certifier {
    private final Runnable checkpoint;
    private final Consumer<List<Runnable>> runner;

    public OrekitCertifier() {
        this(() -> {}, tasks -> tasks.forEach(Runnable::run));
    }

    /** For a solve, whose checkpoint runs often and throws to stop it, and whose runner may run tasks at the same time. */
    public OrekitCertifier(Runnable checkpoint, Consumer<List<Runnable>> runner) {
        this.runner = runner;
        this.checkpoint = checkpoint;
    }

    /** Loads and exercises the propagator, so that a spare thread can take that time off the first certificate. */
    public static void warmUp() {
        PointMasses gravity = new PointMasses(List.of(new PointMasses.Source(1e12, null)), true);
        Dynamics dynamics = new Dynamics(gravity, null);
        Sample start = new Sample(
                new State(0, Body.SUN, new Vector3D(1e6, 0, 0), new Vector3D(0, 1e3, 0), 1),
                new Costate(Vector3D.ZERO, Vector3D.PLUS_J, 0));
        Flight.of(start, 2e4, Scale.of(start, dynamics, 0, 0), dynamics).peak(dynamics::hamiltonian);
        new LeastSquares(List.of(Affine.unknown(0).plus(1)), 1).solve(new boolean[1]);
    }

    @Override
    public String id() {
        return "orekit";
    }

    @Override
    public Certificate certify(Solution solution, Toolkit toolkit) {
        Findings findings = new Findings(checkpoint);
        findings.attempt(Criterion.STRUCTURE, () -> {
            List<Link> chain = Chain.of(solution);
            Setting setting = new Setting(solution.mission(), toolkit.forMission(solution.mission()), checkpoint);
            if (!findings.attempt(Criterion.FORCES, () -> requireModels(setting, chain))) {
                return;
            }
            Scales scales = new Scales(setting, chain);
            findings.note(
                    Criterion.STRUCTURE,
                    0,
                    solution.events().size() + " events and " + solution.arcs().size() + " arcs");
            findings.attempt(Criterion.CONTINUITY, () -> Continuity.run(setting, chain, scales, findings));
            findings.attempt(Criterion.TARGETS, () -> MissionChecks.run(setting, chain, findings));
            findings.attempt(
                    Criterion.TRANSVERSALITY, () -> new Transversality(setting, chain, scales, findings).run());
            findings.attempt(
                    Criterion.ARC_POSITION,
                    () -> checkFlown(
                            Trajectory.fly(setting, chain, scales, runner),
                            solution.totals().orElseThrow(),
                            findings));
        });
        return findings.certificate();
    }

    private static void requireModels(Setting setting, List<Link> chain) {
        for (Link link : chain) {
            if (link instanceof Link.Segment) {
                setting.perturbations(link.step(), link.after().centre());
            }
        }
    }

    private static void checkFlown(Trajectory trajectory, Solution.Totals totals, Findings findings) {
        ArcChecks.run(trajectory, findings);
        findings.attempt(Criterion.LAW, () -> new SteeringChecks(trajectory, findings).run());
        findings.attempt(Criterion.TOTALS, () -> MissionChecks.totals(trajectory, totals, findings));
        findings.attempt(Criterion.ALTITUDE, () -> new PathChecks(trajectory, findings).run());
        findings.attempt(Criterion.SWITCHING_SIGN, () -> new ControlChecks(trajectory, findings).run());
        // Pieces that do not join say nothing more when flown as one, and may wander anywhere.
        if (findings.passed(Criterion.ARC_POSITION)
                && findings.passed(Criterion.ARC_VELOCITY)
                && findings.passed(Criterion.CONTINUITY)) {
            findings.attempt(Criterion.CONTINUOUS_FLIGHT, () -> ContinuousFlight.run(trajectory, findings));
        }
    }
}
