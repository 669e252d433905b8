package org.stickney.optimizer.certificate;

import java.util.List;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Step;
import org.stickney.api.solution.Solution;

/** Checks what the timeline asks at its steps: places, dates and durations. */
final class MissionChecks {
    private MissionChecks() {}

    static void run(Setting setting, List<Link> chain, Findings findings) {
        double departure = chain.get(0).after().time();
        if (!setting.hasDates() && !setting.hasMovingBodies()) {
            findings.note(
                    Criterion.TIMES, Math.abs(departure), "departure, which is at J2000 in a mission with no date");
        }
        new Ledger(setting, chain).check(findings);
        Link first = chain.get(0);
        setting.launch()
                .ifPresent(launch ->
                        checkRows(setting, launch.rows(), setting.evaluate(launch, first.after(), 0), first, findings));
        for (Link link : chain) {
            Step step = setting.step(link.step());
            if (step instanceof Step.Target target) {
                String name = setting.name(link);
                double time = link.after().time();
                findings.note(Criterion.TIMES, outside(time, target.timing().tdbSeconds()), "date of " + name);
                findings.note(
                        Criterion.TIMES,
                        outside(time - departure, target.timing().elapsed()),
                        "elapsed of " + name);
                setting.target(link.step())
                        .ifPresent(rows ->
                                checkRows(setting, rows, setting.evaluate(rows, link.after(), 0), link, findings));
            } else if (link instanceof Link.Closing closing) {
                double miss =
                        outside(closing.duration(), ((Step.Timed) step).span().duration());
                findings.note(
                        Criterion.TIMES, Math.max(miss, -closing.duration()), "duration of " + setting.name(link));
            }
        }
    }

    private static void checkRows(
            Setting setting, Constraints target, DerivativeStructure[] values, Link link, Findings findings) {
        for (int i = 0; i < values.length; i++) {
            Constraints.Row row = target.rows().get(i);
            findings.note(
                    Criterion.TARGETS,
                    outside(values[i].getValue(), row.bounds()),
                    row.name() + ", " + setting.name(link));
        }
    }

    static void totals(Trajectory trajectory, Solution.Totals totals, Findings findings) {
        List<Link> chain = trajectory.chain();
        double deltaV = 0;
        for (Link link : chain) {
            if (link instanceof Link.Instant instant) {
                deltaV += instant.deltaV().getNorm();
            } else if (link instanceof Link.Segment segment) {
                deltaV += trajectory.flight(segment).deltaV();
            }
        }
        State last = chain.get(chain.size() - 1).after();
        // A small delta-v is a sum over short burns, whose lengths are known only to the rounding of dates.
        double speed = Math.max(deltaV, trajectory.scales().before(0).speed() / 10);
        findings.note(Criterion.TOTALS, Math.abs(totals.deltaV() - deltaV) / speed, "delta-v");
        findings.note(
                Criterion.TIMES, Math.abs(last.time() - trajectory.departure() - totals.duration()), "total duration");
        if (totals.finalMass().isPresent()
                != trajectory.setting().mission().mass().isPresent()) {
            findings.fail(Criterion.TOTALS, "a final mass is given if and only if the mission has a mass");
        } else if (totals.finalMass().isPresent()) {
            double delivered = new Ledger(trajectory.setting(), chain).payload().orElse(last.mass());
            findings.note(Criterion.TOTALS, Math.abs(totals.finalMass().getAsDouble() / delivered - 1), "final mass");
        }
    }

    static double outside(double value, Bounds bounds) {
        return Math.abs(value - bounds.clamp(value));
    }
}
