package org.stickney.optimizer.certificate;

import java.util.List;

/**
 * Flies each leg open loop from its first state, and compares position and velocity with the solution's at the end of
 * every arc. A leg begins at departure and after each stay. The miss allowed is the integration error, as the flow has
 * amplified it, up to a fixed limit.
 *
 * <p>A few flybys amplify even the rounding of a double past any useful limit. So where integration error accounts for
 * a miss beyond the limit, the flight starts again from the solution, as a real one would after a correction.
 */
final class ContinuousFlight {
    /** The greatest relative miss: 150 km and 3 cm/s at 1 au, 7 m and 8 mm/s in low Earth orbit. */
    private static final double LIMIT = 1e-6;

    /** The most that is put down to the defect of one arc in a converged solution: a tenth of what an arc may have. */
    private static final double CONVERGED = 1e-9;

    private final Trajectory trajectory;
    private final OpenLoop openLoop;

    private State state;
    /** What a converged solution may miss by. Only this excuses a miss beyond the limit. */
    private ErrorGrowth converged;
    /** The same with the defects in full, which the checks on single arcs and junctions allow up to 1e-8. */
    private ErrorGrowth measured;

    private int restarts;
    private Comparison worst = new Comparison(0, 1, 0, "");

    /** @param length the scale in metres of the miss and the tolerance, which are relative */
    private record Comparison(double miss, double tolerance, double length, String where) {
        double severity() {
            return miss / tolerance;
        }
    }

    private ContinuousFlight(Trajectory trajectory) {
        this.trajectory = trajectory;
        openLoop = new OpenLoop(trajectory);
        startFrom(trajectory.chain().get(0).after(), 0);
    }

    static void run(Trajectory trajectory, Findings findings) {
        new ContinuousFlight(trajectory).check(findings);
    }

    private void check(Findings findings) {
        List<Link> chain = trajectory.chain();
        // After a failure the flight may wander anywhere.
        for (int i = 1; i < chain.size() && worst.severity() <= 1; i++) {
            Link link = chain.get(i);
            if (link instanceof Link.Ride) {
                startFrom(link.after(), i);
            } else if (link instanceof Link.Instant instant) {
                state = Continuity.through(trajectory.setting(), instant, state);
            } else if (link instanceof Link.Segment segment) {
                Comparison found = fly(i, segment);
                worst = found.severity() < worst.severity() ? worst : found;
            }
        }
        if (worst.length() > 0) {
            String note = restarts == 0
                    ? ""
                    : "; restarted " + (restarts == 1 ? "once" : restarts + " times")
                            + " where integration error had grown past the limit";
            double kilometres = worst.length() / 1000;
            findings.note(
                    Criterion.CONTINUOUS_FLIGHT,
                    worst.miss() * kilometres,
                    worst.tolerance() * kilometres,
                    worst.where() + note);
        }
    }

    private void startFrom(State given, int index) {
        state = given;
        converged = new ErrorGrowth(trajectory, index, CONVERGED);
        measured = new ErrorGrowth(trajectory, index, Double.POSITIVE_INFINITY);
    }

    private Comparison fly(int index, Link.Segment segment) {
        Scale scale = trajectory.scales().largest(index);
        state = openLoop.fly(index, state);
        double miss = Deviation.of(state, segment.after()).size(scale);
        double allowed = converged.allowance(index, miss);
        if (miss > LIMIT && miss <= allowed) {
            restarts++;
            startFrom(segment.start().state(), index);
            state = openLoop.fly(index, state);
        } else if (miss > allowed) {
            allowed = measured.allowance(index, miss);
        }
        Deviation deviation = Deviation.of(state, segment.after());
        return new Comparison(
                deviation.size(scale),
                Math.min(allowed, LIMIT),
                scale.length(),
                (deviation.isMostlyVelocity(scale) ? "velocity" : "position") + ", end of "
                        + trajectory.setting().name(segment));
    }
}
