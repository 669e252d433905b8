package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.solution.Steering;

/**
 * Checks that steps keep their steering laws, and that no other angles would serve a linear burn better. A tangential
 * arc needs no check here, since it is flown by its law.
 */
final class SteeringChecks {
    private static final int QUADRATURE = 16;

    private final Trajectory trajectory;
    private final Setting setting;
    private final Findings findings;

    SteeringChecks(Trajectory trajectory, Findings findings) {
        this.trajectory = trajectory;
        this.findings = findings;
        setting = trajectory.setting();
    }

    void run() {
        Map<Integer, List<Link.Segment>> burns = new TreeMap<>();
        Set<String> bound = new LinkedHashSet<>();
        for (int i = 0; i < trajectory.chain().size(); i++) {
            Link link = trajectory.chain().get(i);
            SteeringLaw law = setting.step(link.step()).steering();
            if (law == SteeringLaw.OPTIMAL) {
                continue;
            }
            bound.add(setting.name(link.step()));
            if (link instanceof Link.Instant impulse) {
                checkImpulse(impulse, trajectory.scales().after(i));
            } else if (link instanceof Link.Segment segment && law == SteeringLaw.LINEAR) {
                burns.computeIfAbsent(link.step(), step -> new ArrayList<>()).add(segment);
            }
        }
        for (List<Link.Segment> arcs : burns.values()) {
            checkLine(arcs);
            checkAngles(arcs);
        }
        if (!bound.isEmpty()) {
            findings.advise("The solution is optimal under the steering laws of " + String.join(", ", bound)
                    + ". Optimal steering may do better.");
        }
    }

    private void checkImpulse(Link.Instant impulse, Scale scale) {
        Vector3D before =
                setting.tangent(impulse.step(), impulse.after()).orElseThrow().subtract(impulse.deltaV());
        findings.note(
                Criterion.LAW,
                impulse.deltaV().crossProduct(before.normalize()).getNorm() / scale.speed(),
                "the impulse across the velocity, " + setting.name(impulse));
    }

    /** The angles at the ends of every arc lie on the line between those at the ends of the step. */
    private void checkLine(List<Link.Segment> arcs) {
        Course first = arcs.get(0).course().orElseThrow();
        Course last = arcs.get(arcs.size() - 1).course().orElseThrow();
        double span = last.start() + last.duration() - first.start();
        Steering.Angles from = first.law().start();
        Steering.Angles to = last.law().end();
        for (Link.Segment arc : arcs) {
            Course own = arc.course().orElseThrow();
            double miss = own.law().xAxis().distance(Vector3D.PLUS_I)
                    + own.law().zAxis().distance(Vector3D.PLUS_K);
            for (int end = 0; end < 2; end++) {
                double share = (own.start() - first.start() + end * own.duration()) / span;
                Steering.Angles given = end == 0 ? own.law().start() : own.law().end();
                miss = Math.max(
                        miss,
                        Math.hypot(
                                from.azimuth() + share * (to.azimuth() - from.azimuth()) - given.azimuth(),
                                from.elevation() + share * (to.elevation() - from.elevation()) - given.elevation()));
            }
            findings.note(Criterion.LAW, miss, "the angles of " + setting.name(arc));
        }
    }

    /** The payoff's derivative in a parameter of the law is the integral of the Hamiltonian's, and must vanish. */
    private void checkAngles(List<Link.Segment> arcs) {
        double start = arcs.get(0).start().state().time();
        double span = arcs.get(arcs.size() - 1).after().time() - start;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(QUADRATURE, 0, 1);
        double[] slopes = new double[4];
        double worth = 0;
        for (Link.Segment arc : arcs) {
            Course course = arc.course().orElseThrow();
            Propulsion engine = setting.propulsion(arc);
            for (int k = 0; k < QUADRATURE; k++) {
                double elapsed = rule.getPoint(k) * arc.duration();
                Sample sample = trajectory.flight(arc).at(elapsed);
                double deltaV = rule.getWeight(k)
                        * arc.duration()
                        * engine.at(sample.state()).thrust().value()
                        / sample.state().mass();
                double share = (course.start() - start + elapsed) / span;
                double[] pulls = course.pulls(elapsed, sample.costate().primer());
                for (int i = 0; i < 2; i++) {
                    slopes[i] += deltaV * (1 - share) * pulls[i];
                    slopes[2 + i] += deltaV * share * pulls[i];
                }
                worth += deltaV * sample.costate().primer().getNorm();
            }
        }
        double steepest = Arrays.stream(slopes).map(Math::abs).max().orElseThrow();
        findings.note(
                Criterion.ANGLES,
                worth == 0 ? 0 : steepest / worth,
                setting.name(arcs.get(0).step()));
    }
}
