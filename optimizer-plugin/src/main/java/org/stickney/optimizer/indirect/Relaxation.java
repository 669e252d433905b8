package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/** Passes between relaxed phases, with a free control in each cell, and explicit arcs. */
public final class Relaxation {
    /** A cell is idle below this share of what it could give, and full above the rest. */
    private static final double IDLE = 0.01;
    /** Arcs and impulses below this share of the mission's delta-v are the barrier's noise. */
    private static final double NOISE = 2e-4;

    private Relaxation() {}

    public static boolean isRelaxed(Trajectory trajectory) {
        return trajectory.phases().stream().anyMatch(phase -> phase.mode().isRelaxed());
    }

    /** With one relaxed phase for each cruise and each impulses step. */
    public static Trajectory relax(Problem problem, Trajectory trajectory) {
        return trajectory.mapSteps(pieces -> {
            Control control = problem.control(pieces.get(0).step());
            if (!control.repeats()) {
                return pieces;
            }
            Trajectory part = new Trajectory(pieces);
            Piece.Phase whole =
                    Piece.Phase.join(control == Control.CRUISE ? Mode.THROTTLED : Mode.IMPULSIVE, part.phases());
            return control == Control.CRUISE
                    ? List.of(whole)
                    : List.of(impulseAt(part, whole, whole.start()), whole, impulseAt(part, whole, whole.end()));
        });
    }

    private static Piece.Impulse impulseAt(Trajectory part, Piece.Phase whole, double time) {
        return part.all(Piece.Impulse.class).stream()
                .filter(impulse -> Math.abs(impulse.time() - time) < 1e-6)
                .findFirst()
                .orElseGet(() -> new Piece.Impulse(whole.step(), time, Vector3D.ZERO, whole.at(time)));
    }

    /** With the arcs and impulses that the solved cells of each relaxed phase stand for. */
    public static Trajectory sharpen(Trajectory trajectory) {
        double total = trajectory.deltaV();
        return trajectory.mapSteps(pieces -> {
            Optional<Piece.Phase> relaxed = new Trajectory(pieces)
                    .phases().stream().filter(phase -> phase.mode().isRelaxed()).findFirst();
            return relaxed.map(phase ->
                            phase.mode() == Mode.THROTTLED ? thrustArcs(phase, total) : impulses(phase, pieces, total))
                    .orElse(pieces);
        });
    }

    private static List<Piece> thrustArcs(Piece.Phase phase, double total) {
        List<Cell> cells = phase.cells();
        double[] levels = cells.stream()
                .mapToDouble(cell -> cell.throttle() < IDLE && cell.deltaV().getNorm() < NOISE * total
                        ? 0
                        : Math.min(cell.throttle(), 1 - IDLE))
                .toArray();
        List<Piece> arcs = new ArrayList<>();
        double reached = phase.start();
        for (ControlPeak peak : ControlPeak.of(levels)) {
            double on = 0;
            double moment = 0;
            double deltaV = 0;
            double start = Double.NaN;
            double highest = 0;
            for (int i = peak.first(); i <= peak.last(); i++) {
                Cell cell = cells.get(i);
                boolean full = levels[i] == 1 - IDLE;
                double time = peak.share(i) * (full ? 1 : cell.throttle()) * cell.duration();
                start = full && Double.isNaN(start) ? cell.start() - on : start;
                on += time;
                moment += time * cell.middle();
                deltaV += peak.share(i) * cell.deltaV().getNorm();
                highest = Math.max(highest, levels[i]);
            }
            if (highest < 0.2 && deltaV < 5 * NOISE * total) {
                continue;
            }
            start = Math.max(reached, Math.min(Double.isNaN(start) ? moment / on - on / 2 : start, phase.end() - on));
            double end = Math.min(phase.end(), start + on);
            arcs.add(phase.part(Mode.COAST, reached, start, 0));
            arcs.add(phase.part(Mode.THRUST, start, end, deltaV));
            reached = end;
        }
        arcs.add(phase.part(Mode.COAST, reached, phase.end(), 0));
        return arcs;
    }

    private static List<Piece> impulses(Piece.Phase phase, List<Piece> pieces, double total) {
        List<Piece.Impulse> changes = new ArrayList<>(new Trajectory(pieces).all(Piece.Impulse.class));
        changes.addAll(
                1,
                phase.cells().stream()
                        .map(cell -> new Piece.Impulse(phase.step(), cell.middle(), cell.deltaV(), cell.state()))
                        .toList());
        double[] levels = changes.stream()
                .mapToDouble(change -> change.deltaV().getNorm())
                .map(size -> size < NOISE * total ? 0 : size)
                .toArray();
        List<Piece> arcs = new ArrayList<>();
        double reached = phase.start();
        for (ControlPeak peak : ControlPeak.of(levels)) {
            Vector3D sum = Vector3D.ZERO;
            double size = 0;
            double moment = 0;
            for (int i = peak.first(); i <= peak.last(); i++) {
                sum = sum.add(peak.share(i), changes.get(i).deltaV());
                size += peak.share(i) * levels[i];
                moment += peak.share(i) * levels[i] * (changes.get(i).time() - phase.start());
            }
            double time = Math.max(reached, Math.min(phase.end(), phase.start() + moment / size));
            arcs.add(phase.part(Mode.COAST, reached, time, 0));
            arcs.add(new Piece.Impulse(phase.step(), time, sum, phase.at(time)));
            reached = time;
        }
        arcs.add(phase.part(Mode.COAST, reached, phase.end(), 0));
        return arcs;
    }
}
