package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;

/**
 * A mission's timeline, compiled once into phases and events. It needs no provider. The rest of the solver reads the
 * timeline only through this.
 */
public final class PhaseGraph {
    private final Mission mission;
    private final List<Activity> activities;

    public PhaseGraph(Mission mission) {
        this.mission = mission;
        activities = mission.timeline().stream().map(Activity::of).toList();
    }

    public List<Activity> activities() {
        return activities;
    }

    public int steps() {
        return activities.size();
    }

    public Activity activity(int step) {
        return activities.get(step);
    }

    public Control control(int step) {
        return activities.get(step).control();
    }

    /** Of a step that has one. */
    public Target target(int step) {
        return activities.get(step).target().orElseThrow();
    }

    /** The steps that have a target, in order. */
    public int[] targets() {
        return IntStream.range(0, steps())
                .filter(step -> activity(step).target().isPresent())
                .toArray();
    }

    /** A step, in words for the user. */
    public String name(int step) {
        return "step " + step + " (" + activity(step).kind() + ")";
    }

    /** A step's place in the mission file. */
    public String path(int step) {
        return "timeline." + step + "." + activity(step).kind();
    }

    /** The bodies that attract during a step; for an instant, those of the flight before it, or else after it. */
    public List<Body> gravity(int step) {
        for (int before = step; before >= 0 && control(before) != Control.RIDE; before--) {
            if (control(before).flies()) {
                return mission.gravity(before);
            }
        }
        return nextFlight(step).map(mission::gravity).orElse(mission.gravity());
    }

    /** The bodies that attract in the next flight after a step, or at the step if there is none. */
    public List<Body> gravityAfter(int step) {
        return nextFlight(step).map(mission::gravity).orElseGet(() -> gravity(step));
    }

    private Optional<Integer> nextFlight(int step) {
        return IntStream.range(step + 1, steps())
                .filter(after -> control(after).flies())
                .boxed()
                .findFirst();
    }

    /** The body that a target meets, or that a stay rides with. */
    public Body ridden(int stay) {
        int before = stay;
        while (activity(before).target().isEmpty()) {
            before--;
        }
        return target(before).body().orElseThrow();
    }

    /** The least mass that the spacecraft must keep after a step, for the drops still to come. */
    public double reserve(int step) {
        return activities.stream()
                .skip(step + 1L)
                .mapToDouble(Activity::dropped)
                .sum();
    }
}
