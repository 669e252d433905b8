package org.stickney.optimizer.certificate;

import org.stickney.api.mission.SteeringLaw;

/** Compares the end of each arc with where Orekit took it. */
final class ArcChecks {
    private ArcChecks() {}

    static void run(Trajectory trajectory, Findings findings) {
        for (int i = 0; i < trajectory.chain().size(); i++) {
            if (trajectory.chain().get(i) instanceof Link.Segment segment) {
                check(trajectory, segment, trajectory.scales().largest(i), findings);
            }
        }
    }

    private static void check(Trajectory trajectory, Link.Segment segment, Scale scale, Findings findings) {
        Flight flight = trajectory.flight(segment);
        String where = trajectory.setting().name(segment);
        State flown = flight.end();
        State given = segment.end().state();
        findings.note(Criterion.ARC_POSITION, flown.position().distance(given.position()) / scale.length(), where);
        findings.note(Criterion.ARC_VELOCITY, flown.velocity().distance(given.velocity()) / scale.speed(), where);
        findings.note(Criterion.ARC_MASS, Math.abs(flown.mass() / given.mass() - 1), where);

        findings.note(Criterion.ARC_COSTATE, costateMiss(flight, segment, scale), where);

        segment.course()
                .filter(course -> trajectory.setting().step(segment.step()).steering() == SteeringLaw.OPTIMAL)
                .ifPresent(course -> findings.note(
                        Criterion.STEERING, flight.peak(course::deviation).value(), where));

        Dynamics dynamics = trajectory.setting().dynamics(segment);
        double change = dynamics.hamiltonian(segment.end()) - dynamics.hamiltonian(segment.start());
        findings.note(
                Criterion.HAMILTONIAN,
                Math.abs(change - flight.hamiltonianChange())
                        / trajectory.scales().hamiltonian(scale),
                where);
    }

    static double costateMiss(Flight flight, Link.Segment segment, Scale scale) {
        Costate reached = flight.endCostate();
        Costate claimed = segment.end().costate();
        double miss = Math.max(
                reached.position().distance(claimed.position()) / scale.positionCostate(),
                reached.primer().distance(claimed.primer()) / scale.primer());
        return Math.max(miss, Math.abs(reached.mass() - claimed.mass()) / scale.massCostate());
    }
}
