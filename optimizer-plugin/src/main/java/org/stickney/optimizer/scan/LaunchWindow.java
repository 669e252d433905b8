package org.stickney.optimizer.scan;

import org.stickney.api.mission.Bounds;

/** Follows a minimum to earlier and later departures, choosing the other dates again, until it costs too much. */
final class LaunchWindow {
    /** In periods. */
    private static final double STRIDE = 0.015;

    private static final double PRECISION = 1e-5;
    private static final int MAX_CUTS = 40;

    private LaunchWindow() {}

    /** @param allowed the departures that the mission allows */
    static Bounds of(Descent minimum, double ceiling, Bounds allowed, double period) {
        return new Bounds(
                Math.min(minimum.departure(), edge(minimum, ceiling, allowed.min(), period)),
                Math.max(minimum.departure(), edge(minimum, ceiling, allowed.max(), period)));
    }

    private static double edge(Descent minimum, double ceiling, double limit, double period) {
        Descent inside = minimum;
        while (Math.abs(limit - inside.departure()) > PRECISION * period) {
            double stride = Math.max(-STRIDE * period, Math.min(STRIDE * period, limit - inside.departure()));
            Descent next = inside.leavingAt(inside.departure() + stride);
            if (next.value() > ceiling) {
                return crossing(inside, next, ceiling, period);
            }
            inside = next;
        }
        return limit;
    }

    /** False position, kept off the bracket's ends so that both close in; bisection where the family has ended. */
    private static double crossing(Descent near, Descent far, double ceiling, double period) {
        Descent inside = near;
        Descent outside = far;
        for (int cut = 0; cut < MAX_CUTS; cut++) {
            double width = outside.departure() - inside.departure();
            if (Math.abs(width) < PRECISION * period) {
                break;
            }
            double share = Double.isFinite(outside.value()) && cut < MAX_CUTS / 2
                    ? (ceiling - inside.value()) / (outside.value() - inside.value())
                    : 0.5;
            Descent next = inside.leavingAt(inside.departure() + width * Math.max(0.05, Math.min(0.95, share)));
            if (next.value() > ceiling) {
                outside = next;
            } else {
                inside = next;
            }
        }
        return inside.departure();
    }
}
