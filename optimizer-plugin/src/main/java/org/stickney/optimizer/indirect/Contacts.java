package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Limit;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.PathConstraint;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Shadow;
import org.stickney.optimizer.ocp.Trajectory;

/** Splits phases at the apsides that come near a limit on distance, so that the limit can be kept there, and at {@link Eclipses}. */
public final class Contacts {
    /** The margin within which a direct mesh, which only watches its nodes, may have missed a limit. */
    static final double NEAR = 0.005;

    /** The margin within which a solved contact rests on its limit. */
    static final double TOUCHING = 1e-4;

    /** A long cell is searched in parts of this many local time scales, which hold one apsis at most. */
    private static final double REACH = 0.6;

    private static final double ROUNDING = 1e-10;

    private Contacts() {}

    /** For a direct solution: at each apsis that is near a limit, and not next to a node that is watched. */
    public static Trajectory nearLimits(Problem problem, Trajectory trajectory) {
        return split(problem, trajectory, NEAR, 1e-4);
    }

    /** For an extremal: at each apsis that is beyond a limit. */
    public static Trajectory enforce(Problem problem, Trajectory trajectory) {
        return Eclipses.enforce(problem, split(problem, trajectory, -ROUNDING, ROUNDING));
    }

    /** The contact at which a phase of an extremal starts, if it starts on a limit. */
    public static Optional<Piece.Contact> atStart(Problem problem, Piece.Phase phase) {
        Stream<Shadow> grazed = problem.shadows(phase.step()).stream()
                .filter(shadow -> phase.mode() == Mode.THRUST
                        && Math.abs(shadow.slope(problem.bodies(), phase.at(phase.start()), phase.start())) < 1e-5);
        return Stream.<PathConstraint>concat(problem.limits(phase.step()).stream(), grazed)
                .filter(limit -> Math.abs(margin(problem, limit, phase, phase.start())) < 100 * ROUNDING)
                .map(limit -> new Piece.Contact(phase.step(), limit))
                .findFirst();
    }

    /** The depth is how much nearer to the limit than the ends of its phase an apsis must be. */
    private static Trajectory split(Problem problem, Trajectory trajectory, double within, double depth) {
        return trajectory.flatMap(piece -> {
            if (!(piece instanceof Piece.Phase phase) || phase.mode().isRelaxed()) {
                return List.of(piece);
            }
            Map<Double, Limit> found = new TreeMap<>();
            for (Limit limit : problem.limits(phase.step())) {
                for (Cell cell : phase.cells()) {
                    if (limit.isFloor() && !limit.body().equals(cell.state().centre())) {
                        continue;
                    }
                    double end = cell.start() + cell.duration();
                    for (double early = cell.start(), late; early < end; early = late) {
                        double reach = REACH
                                * relative(problem, limit, phase, early)
                                        .timeScale(problem.bodies().mu(limit.body()));
                        late = end - early < 2 * reach ? end : early + reach;
                        double time = apsis(problem, limit, phase, early, late);
                        if (!Double.isNaN(time)
                                && margin(problem, limit, phase, time) < within
                                && standsOut(problem, limit, phase, time, depth)) {
                            found.put(time, limit);
                        }
                    }
                }
            }
            List<Piece> parts = new ArrayList<>();
            double from = phase.start();
            for (Map.Entry<Double, Limit> contact : found.entrySet()) {
                parts.add(phase.part(from, contact.getKey()));
                parts.add(new Piece.Contact(phase.step(), contact.getValue()));
                from = contact.getKey();
            }
            parts.add(found.isEmpty() ? phase : phase.part(from, phase.end()));
            return parts;
        });
    }

    static boolean standsOut(Problem problem, PathConstraint limit, Piece.Phase phase, double time, double depth) {
        double reach =
                relative(problem, limit, phase, time).timeScale(problem.bodies().mu(limit.body()));
        double around = Math.min(
                margin(problem, limit, phase, Math.max(phase.start(), time - reach)),
                margin(problem, limit, phase, Math.min(phase.end(), time + reach)));
        return margin(problem, limit, phase, time) < around - depth;
    }

    /** When between two times the margin is least, or NaN if that is at an end or far from the limit. */
    private static double apsis(Problem problem, Limit limit, Piece.Phase phase, double from, double to) {
        double early = from;
        double late = to;
        if (margin(problem, limit, phase, early) > 2
                || !approaches(problem, limit, phase, early)
                || approaches(problem, limit, phase, late)) {
            return Double.NaN;
        }
        for (int i = 0; i < 24; i++) {
            double middle = (early + late) / 2;
            if (approaches(problem, limit, phase, middle)) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return (early + late) / 2;
    }

    private static boolean approaches(Problem problem, Limit limit, Piece.Phase phase, double time) {
        Rv rv = relative(problem, limit, phase, time);
        return (rv.r().dotProduct(rv.v()) < 0) == limit.isFloor();
    }

    static double margin(Problem problem, PathConstraint limit, Piece.Phase phase, double time) {
        return limit.margin(problem.bodies(), phase.at(time), time);
    }

    private static Rv relative(Problem problem, PathConstraint limit, Piece.Phase phase, double time) {
        return problem.bodies().about(limit.body(), phase.at(time), time).rv();
    }
}
