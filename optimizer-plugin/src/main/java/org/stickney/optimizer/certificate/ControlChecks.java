package org.stickney.optimizer.certificate;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Step;

/** Checks along the arcs that no other use of the engines would raise the Hamiltonian. */
final class ControlChecks {
    /** The relative gain below which no advice is given. */
    private static final double WORTH_SAYING = 1e-3;

    private final Trajectory trajectory;
    private final Setting setting;
    private final Findings findings;
    private Flight.@Nullable Peak regret;

    ControlChecks(Trajectory trajectory, Findings findings) {
        this.trajectory = trajectory;
        this.findings = findings;
        setting = trajectory.setting();
    }

    void run() {
        List<Link> chain = trajectory.chain();
        for (int i = 1; i < chain.size(); i++) {
            if (chain.get(i) instanceof Link.Segment segment) {
                check(segment, chain.get(i - 1));
            } else if (chain.get(i) instanceof Link.Closing closing) {
                advise(closing);
            }
        }
    }

    private void check(Link.Segment segment, Link previous) {
        Step step = setting.step(segment.step());
        Flight flight = trajectory.flight(segment);
        if (step instanceof Step.Powered) {
            Propulsion propulsion = setting.propulsion(segment);
            double wrong = segment.thrusting() ? -1 : 1;
            // In a shadow the engine is off whatever it would gain.
            List<Shade> shades = Shade.of(setting, segment.step());
            Flight.Peak peak = flight.peak(sample -> Math.min(
                    wrong * propulsion.switching(sample),
                    segment.thrusting() ? Double.POSITIVE_INFINITY : Shade.clearance(shades, sample.state())));
            if (step instanceof Step.Burn) {
                regret(peak);
                return;
            }
            findings.note(
                    Criterion.SWITCHING_SIGN,
                    peak.value(),
                    trajectory.name(segment, peak.sample().state()));
            if (previous instanceof Link.Segment other
                    && other.thrusting() != segment.thrusting()
                    && Shade.clearance(shades, segment.start().state()) > Shade.EDGE) {
                findings.note(
                        Criterion.SWITCHES,
                        Math.abs(propulsion.switching(segment.start())),
                        "start of " + setting.name(segment));
            }
        } else if (step instanceof Step.Impulses) {
            Flight.Peak peak = flight.peak(sample -> excess(segment.step(), sample));
            findings.note(
                    Criterion.PRIMER_BETWEEN_IMPULSES,
                    peak.value(),
                    trajectory.name(segment, peak.sample().state()));
        } else {
            engineFor(segment.step()).ifPresent(owner -> regret(flight.peak(sample -> excess(owner, sample))));
        }
    }

    /** By what part of itself the primer exceeds the price of an impulse with a step's engine. */
    private double excess(int step, Sample sample) {
        double price =
                setting.price(step, sample.state().mass(), sample.costate().mass());
        double primer = sample.costate().primer().getNorm();
        double size = Math.max(primer, Math.abs(price));
        return size == 0 ? 0 : (primer - price) / size;
    }

    /** The step whose engine an impulse on a coast would be made with: the nearest that has one or needs none. */
    private OptionalInt engineFor(int coast) {
        int count = setting.mission().timeline().size();
        for (int away = 1; away < count; away++) {
            for (int index : new int[] {coast + away, coast - away}) {
                if (index >= 0 && index < count && allowsImpulse(index)) {
                    return OptionalInt.of(index);
                }
            }
        }
        return OptionalInt.empty();
    }

    private boolean allowsImpulse(int index) {
        Step step = setting.step(index);
        return step instanceof Step.Impulse
                || step instanceof Step.Impulses
                || (step instanceof Step.Burn burn
                        && setting.thruster(burn.engine()).exhaustVelocity().isPresent());
    }

    private void regret(Flight.Peak peak) {
        if (peak.value() > (regret == null ? WORTH_SAYING : regret.value())) {
            regret = peak;
        }
    }

    private void advise(Link.Closing closing) {
        if (regret == null) {
            return;
        }
        double day = (regret.sample().state().time() - trajectory.departure()) / 86400;
        String name = setting.name(closing);
        if (setting.step(closing.step()) instanceof Step.Burn) {
            findings.advise(String.format(
                    Locale.ROOT,
                    "On day %.3f the thrust of %s is worth %.1f%% less than its propellant; a cruise step could switch"
                            + " it off.",
                    day,
                    name,
                    100 * regret.value()));
        } else {
            findings.advise(String.format(
                    Locale.ROOT,
                    "An impulse on day %.3f of the mission, during %s, would cost %.1f%% less than it is worth.",
                    day,
                    name,
                    100 * regret.value()));
        }
        regret = null;
    }
}
