package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * A long powered spiral in mean equinoctial elements. Its cost does not depend on the count of revolutions, which is
 * no longer a choice but follows from the duration. The longitude counts only at the {@link SpiralEnds}. Any other phase is laid as the direct rung lays it.
 */
final class AveragedArcs implements Discretisation {
    /** The outer turns of a spiral that are too far from being orbits to be averaged. */
    private static final int LOOSE_TURNS = 2;

    private final List<Piece> pieces;
    private final ObjectiveScale objective;
    private final DirectProblem.Settings settings;
    private final DirectArcs direct;
    private final List<MeanSpiral> spirals = new ArrayList<>();

    AveragedArcs(Trajectory guess, ObjectiveScale objective, DirectProblem.Settings settings, DirectArcs direct) {
        pieces = guess.pieces();
        this.objective = objective;
        this.settings = settings;
        this.direct = direct;
    }

    /** Cuts a phase where each of its long spirals begins and ends. */
    static List<Piece> part(Problem problem, Piece.Phase phase) {
        Mesh mesh = Mesh.of(problem, phase, 0.5, 1);
        List<Mesh.Interval> cells = mesh.intervals();
        List<Piece> parts = new ArrayList<>();
        double reached = phase.start();
        for (SpiralArc spiral : cells.stream()
                .flatMap(cell -> cell.spiral().stream())
                .distinct()
                .toList()) {
            List<Mesh.Interval> own = cells.stream()
                    .filter(cell -> cell.spiral().equals(Optional.of(spiral)))
                    .toList();
            int loose = (int) (own.size() * LOOSE_TURNS / spiral.turns());
            boolean opens = own.get(0).equals(cells.get(0));
            boolean closes = own.get(own.size() - 1).equals(cells.get(cells.size() - 1));
            if (spiral.turns() > Trajectory.MANY_TURNS + 1 + LOOSE_TURNS * (opens || closes ? 1 : 2)
                    && !mesh.isSpiral()) {
                double from = opens ? reached : own.get(loose).start();
                double to = closes ? phase.end() : own.get(own.size() - loose).start();
                if (!opens) {
                    parts.add(phase.part(reached, from));
                }
                parts.add(phase.part(from, to));
                reached = to;
            }
        }
        if (reached < phase.end() || parts.isEmpty()) {
            parts.add(parts.isEmpty() ? phase : phase.part(reached, phase.end()));
        }
        return parts;
    }

    @Override
    public Mesh mesh(Piece.Phase phase, boolean crowded) {
        return direct.mesh(phase, crowded);
    }

    @Override
    public Optional<Bounds> sweep(Piece.Phase phase, Mesh mesh) {
        return applies(phase, mesh) ? Optional.empty() : direct.sweep(phase, mesh);
    }

    private static boolean applies(Piece.Phase phase, Mesh mesh) {
        return mesh.isSpiral() && (phase.mode() == Mode.THRUST || phase.mode() == Mode.THROTTLED);
    }

    @Override
    public Affine[] impulse(Cursor cursor, Piece.Impulse impulse) {
        return direct.impulse(cursor, impulse);
    }

    @Override
    public Affine mass(Cursor cursor, int step, double guess) {
        return direct.mass(cursor, step, guess);
    }

    @Override
    public double elasticPrice() {
        return direct.elasticPrice();
    }

    @Override
    public double leeway() {
        return direct.leeway();
    }

    @Override
    public Function<double[], Flown> fly(Cursor cursor, Guard guard, Piece.Phase phase, Mesh mesh, Pace pace) {
        if (!applies(phase, mesh)) {
            return direct.fly(cursor, guard, phase, mesh, pace);
        }
        cursor.recentre(phase.step(), mesh.main(), cursor.time);
        SegmentDeltaV.Maker maker = new SegmentDeltaV.Maker(cursor.program, objective, settings);
        MeanSpiral spiral = new MeanSpiral(cursor, phase, this, maker, isCut(phase, -1), isCut(phase, 1));
        spirals.add(spiral);
        return spiral.lay(pace.duration());
    }

    List<MeanSpiral> spirals() {
        return spirals;
    }

    /** Whether the piece before (-1) or after (1) is another part of the same phase. */
    private boolean isCut(Piece.Phase phase, int side) {
        int index = pieces.indexOf(phase) + side;
        return index < pieces.size() && pieces.get(index) instanceof Piece.Phase other && other.step() == phase.step();
    }
}
