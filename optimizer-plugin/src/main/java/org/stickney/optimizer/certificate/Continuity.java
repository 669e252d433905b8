package org.stickney.optimizer.certificate;

import java.util.List;
import org.stickney.api.mission.Step;
import org.stickney.api.solution.Event;

/** Checks that each link takes up the state where the one before left it. */
final class Continuity {
    private Continuity() {}

    static void run(Setting setting, List<Link> chain, Scales scales, Findings findings) {
        if (!setting.mission().hasFreeMass()) {
            findings.note(
                    Criterion.CONTINUITY,
                    Math.abs(chain.get(0).after().mass()
                                    / setting.mission().mass().orElse(1)
                            - 1),
                    "the mass at departure");
        }
        for (int i = 1; i < chain.size(); i++) {
            Link link = chain.get(i);
            State before = chain.get(i - 1).after();
            if (link instanceof Link.Segment segment) {
                compare(
                        setting,
                        before,
                        segment.start().state(),
                        scales.before(i),
                        "start of " + setting.name(link),
                        findings);
            } else if (link instanceof Link.Instant instant) {
                compare(
                        setting,
                        through(setting, instant, before),
                        link.after(),
                        scales.before(i),
                        setting.name(link),
                        findings);
            }
        }
    }

    /** The state that an event makes of the one before it. */
    static State through(Setting setting, Link.Instant instant, State before) {
        double mass = before.mass();
        if (setting.step(instant.step()) instanceof Step.Drop drop) {
            mass -= drop.mass();
        } else if (setting.step(instant.step()) instanceof Step.Separation) {
            // The ledger checks what leaves.
            mass = instant.after().mass();
        } else if (instant.kind() == Event.Kind.IMPULSE) {
            mass *= Math.exp(-instant.deltaV().getNorm() / setting.exhaustVelocity(instant.step()));
        }
        return before.afterImpulse(instant.deltaV(), mass);
    }

    private static void compare(
            Setting setting, State expected, State given, Scale scale, String where, Findings findings) {
        State moved = setting.about(given.centre(), expected);
        double position = moved.position().distance(given.position()) / scale.length();
        double velocity = moved.velocity().distance(given.velocity()) / scale.speed();
        double mass = Math.abs(moved.mass() / given.mass() - 1);
        String what = mass > Math.max(position, velocity) ? "mass" : position > velocity ? "position" : "velocity";
        findings.note(Criterion.CONTINUITY, Math.max(mass, Math.max(position, velocity)), what + ", " + where);
        findings.note(Criterion.TIMES, Math.abs(expected.time() - given.time()), "gap before " + where);
    }
}
