package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Fence;
import org.stickney.optimizer.ocp.Limit;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Scene;
import org.stickney.optimizer.ocp.Shadow;
import org.stickney.optimizer.ocp.Trajectory;

/** Splits phases at the apsides that come near a limit on distance, so that the limit can be kept there, and at {@link Eclipses}. */
public final class Contacts {
    /** The margin within which a direct mesh, which only watches its nodes, may have missed a limit. */
    static final double NEAR = 0.005;

    /** The margin within which a solved contact rests on its limit. */
    static final double TOUCHING = 1e-4;

    private static final double ROUNDING = 1e-10;

    private Contacts() {}

    /** For a direct solution: at each apsis that is near a limit, and not next to a node that is watched. */
    public static Trajectory anticipate(Scene scene, Trajectory trajectory) {
        return Eclipses.anticipate(scene, split(scene, trajectory, NEAR, 1e-4));
    }

    /** For an extremal: at each apsis that is beyond a limit. */
    public static Trajectory enforce(Scene scene, Trajectory trajectory) {
        return Eclipses.enforce(scene, split(scene, trajectory, -ROUNDING, ROUNDING));
    }

    /** The contact at which a phase of an extremal starts, if it starts on a limit. */
    public static Optional<Piece.Contact> atStart(Scene scene, Piece.Phase phase) {
        Stream<Shadow> grazed = scene.shadows(phase.step()).stream()
                .filter(shadow -> phase.mode() == Mode.THRUST
                        && Math.abs(shadow.slope(scene.sky(), phase.at(phase.start()), phase.start())) < 1e-5);
        return Stream.<Fence>concat(scene.limits(phase.step()).stream(), grazed)
                .filter(limit -> Math.abs(margin(scene, limit, phase, phase.start())) < 100 * ROUNDING)
                .map(limit -> new Piece.Contact(phase.step(), limit))
                .findFirst();
    }

    /** The depth is how much nearer to the limit than the ends of its phase an apsis must be. */
    private static Trajectory split(Scene scene, Trajectory trajectory, double within, double depth) {
        return trajectory.flatMap(piece -> {
            if (!(piece instanceof Piece.Phase phase) || phase.mode().isRelaxed()) {
                return List.of(piece);
            }
            Map<Double, Limit> found = new TreeMap<>();
            for (Limit limit : scene.limits(phase.step())) {
                for (Cell cell : phase.cells()) {
                    double time = apsis(scene, limit, phase, cell);
                    if (!Double.isNaN(time)
                            && margin(scene, limit, phase, time) < within
                            && standsOut(scene, limit, phase, time, depth)) {
                        found.put(time, limit);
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

    static boolean standsOut(Scene scene, Fence limit, Piece.Phase phase, double time, double depth) {
        double reach = relative(scene, limit, phase, time).timeScale(scene.sky().mu(limit.body()));
        double around = Math.min(
                margin(scene, limit, phase, Math.max(phase.start(), time - reach)),
                margin(scene, limit, phase, Math.min(phase.end(), time + reach)));
        return margin(scene, limit, phase, time) < around - depth;
    }

    /** When in a cell the margin is least, or NaN if that is at an end or far from the limit. */
    private static double apsis(Scene scene, Limit limit, Piece.Phase phase, Cell cell) {
        double early = cell.start();
        double late = early + cell.duration();
        if ((limit.isFloor() && !limit.body().equals(cell.state().centre()))
                || margin(scene, limit, phase, early) > 2
                || !approaches(scene, limit, phase, early)
                || approaches(scene, limit, phase, late)) {
            return Double.NaN;
        }
        for (int i = 0; i < 24; i++) {
            double middle = (early + late) / 2;
            if (approaches(scene, limit, phase, middle)) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return (early + late) / 2;
    }

    private static boolean approaches(Scene scene, Limit limit, Piece.Phase phase, double time) {
        Rv rv = relative(scene, limit, phase, time);
        return (rv.r().dotProduct(rv.v()) < 0) == limit.isFloor();
    }

    static double margin(Scene scene, Fence limit, Piece.Phase phase, double time) {
        return limit.margin(scene.sky(), phase.at(time), time);
    }

    private static Rv relative(Scene scene, Fence limit, Piece.Phase phase, double time) {
        return scene.sky().about(limit.body(), phase.at(time), time).rv();
    }
}
