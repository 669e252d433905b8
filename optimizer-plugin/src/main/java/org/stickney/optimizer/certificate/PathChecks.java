package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Step;

/** Checks what holds along the whole path: altitudes, distances and the count of revolutions. */
final class PathChecks {
    private final Trajectory trajectory;
    private final Setting setting;
    private final Findings findings;

    PathChecks(Trajectory trajectory, Findings findings) {
        this.trajectory = trajectory;
        this.findings = findings;
        setting = trajectory.setting();
    }

    void run() {
        List<Link.Segment> ofStep = new ArrayList<>();
        for (Link link : trajectory.chain()) {
            if (link instanceof Link.Segment segment) {
                ofStep.add(segment);
                checkLight(segment);
                for (PathConstraint limit : setting.pathConstraints(link.step())) {
                    Flight.Peak peak =
                            trajectory.flight(segment).peak(at -> limit.violation(distance(limit, at.state())));
                    note(limit, link, peak.sample().state());
                }
            } else if (link instanceof Link.Closing) {
                if (setting.step(link.step()) instanceof Step.Cruise cruise
                        && cruise.revolutions().isPresent()) {
                    countRevolutions(link.step(), ofStep, cruise.revolutions().getAsInt());
                }
                ofStep.clear();
            } else {
                for (PathConstraint limit : setting.pathConstraints(link)) {
                    note(limit, link, link.after());
                }
            }
        }
    }

    private void checkLight(Link.Segment segment) {
        List<Shade> shades = Shade.of(setting, segment.step());
        if (segment.thrusting() && !shades.isEmpty()) {
            Flight.Peak peak = trajectory.flight(segment).peak(at -> -Shade.clearance(shades, at.state()));
            findings.note(
                    Criterion.SHADOW,
                    peak.value(),
                    trajectory.name(segment, peak.sample().state()));
        }
    }

    private double distance(PathConstraint limit, State state) {
        return setting.motion(limit.body(), state.centre(), state.time(), 0)[0].distance(state.position());
    }

    private void note(PathConstraint limit, Link link, State state) {
        double distance = distance(limit, state);
        double shown = limit.outer()
                ? distance
                : distance - setting.constants(limit.body()).radius();
        findings.note(
                limit.outer() ? Criterion.DISTANCE : Criterion.ALTITUDE,
                limit.violation(distance),
                Math.round(shown / 1000) + (limit.outer() ? " km from " : " km above ") + limit.body() + ", "
                        + trajectory.name(link, state));
    }

    /** The turns are counted about the centre that the step spends longest with. */
    private void countRevolutions(int step, List<Link.Segment> segments, int asked) {
        Map<Body, Double> times = new LinkedHashMap<>();
        for (Link.Segment segment : segments) {
            times.merge(segment.after().centre(), segment.duration(), Double::sum);
        }
        double angle = 0;
        for (Link.Segment segment : segments) {
            Body centre = Collections.max(times.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            Vector3D previous = setting.about(centre, segment.start().state()).position();
            for (Sample sample : trajectory.flight(segment).samples()) {
                Vector3D position = setting.about(centre, sample.state()).position();
                angle += Vector3D.angle(previous, position);
                previous = position;
            }
        }
        double turns = angle / MathUtils.TWO_PI;
        findings.note(
                Criterion.REVOLUTIONS,
                MissionChecks.outside(turns, new Bounds(asked, asked + 1.0)),
                setting.name(step) + " makes " + Math.round(turns * 1000) / 1000.0 + " turns");
    }
}
