package org.stickney.optimizer.ocp;

import java.util.List;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.search.LegSpec;

/**
 * The steps between two targets that say where the spacecraft is. A leg is a transfer about one centre, with an escape
 * before it if it starts at a lesser body, and a capture after it if it ends at one.
 *
 * @param first the first step of flight, after any stay
 * @param waypoints the steps with conditions about the centre that do not say where the spacecraft is
 * @param briefBurns the burns that the search takes as impulses
 * @param spec the leg as its models see it
 */
public record Leg(
        int first,
        LegEnd from,
        LegEnd to,
        Body centre,
        TwoBody field,
        List<Body> gravity,
        List<Integer> waypoints,
        List<Integer> briefBurns,
        Propulsion propulsion,
        LegSpec spec) {
    public LegEnd end(int sense) {
        return sense > 0 ? from : to;
    }

    /** Whether a step meets or leaves a moon whose phase the lower rungs leave free. */
    public boolean freesPhaseAt(int step) {
        boolean leaves = step == first - 1 && (step == 0 || step > from.step());
        return (leaves && from.hasFreePhase()) || (step == to.step() && to.hasFreePhase());
    }

    /** The mean of its ends' distances from the centre. */
    public double size() {
        return (spec.from().size() + spec.to().size()) / 2;
    }

    /** That of the Hohmann ellipse between its ends. */
    public double period() {
        return field.period(size());
    }

    /** The circular speed at its lower end. */
    public double fastest() {
        return field.circularSpeed(Math.min(spec.from().size(), spec.to().size()));
    }

    /** The scale of its velocities. */
    public double speed() {
        return field.circularSpeed(size());
    }
}
