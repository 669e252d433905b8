package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.orekit.utils.Constants;
import org.stickney.api.time.Dates;

/** A guess or a solution for a whole mission, on any rung. */
public record Trajectory(List<Piece> pieces) {
    /** Above this many revolutions a phase is a long spiral, which is meshed and searched in its own way. */
    public static final int MANY_TURNS = 10;

    public Trajectory {
        pieces = List.copyOf(pieces);
    }

    public <T extends Piece> List<T> all(Class<T> kind) {
        return pieces.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<Piece.Phase> phases() {
        return all(Piece.Phase.class);
    }

    /** Whether a step has as many arcs as only a long spiral has. */
    public boolean isCrowded(int step) {
        return pieces.stream()
                        .filter(piece -> piece.step() == step && piece instanceof Piece.Phase)
                        .count()
                > 2 * MANY_TURNS;
    }

    public double start() {
        return ((Piece.Node) pieces.get(0)).time();
    }

    public double duration() {
        return phases().stream().mapToDouble(Piece.Phase::duration).sum()
                + all(Piece.Node.class).stream()
                        .mapToDouble(Piece.Node::duration)
                        .sum();
    }

    public static double deltaV(Piece piece) {
        if (piece instanceof Piece.Impulse impulse) {
            return impulse.deltaV().getNorm();
        }
        return piece instanceof Piece.Phase phase ? phase.deltaV() : 0;
    }

    public double deltaV() {
        return pieces.stream().mapToDouble(Trajectory::deltaV).sum();
    }

    /** The delta-v that a direct rung used beyond what the engines can give. */
    public double shortfall() {
        return phases().stream()
                .flatMap(phase -> phase.cells().stream())
                .mapToDouble(Cell::shortfall)
                .sum();
    }

    /** With each piece replaced by any number of others. */
    public Trajectory flatMap(Function<Piece, List<? extends Piece>> replacement) {
        List<Piece> replaced = new ArrayList<>();
        pieces.forEach(piece -> replaced.addAll(replacement.apply(piece)));
        return new Trajectory(replaced);
    }

    /** With the pieces of each step replaced together. */
    public Trajectory mapSteps(UnaryOperator<List<Piece>> replacement) {
        List<Piece> replaced = new ArrayList<>();
        pieces.stream()
                .collect(Collectors.groupingBy(Piece::step, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(step -> replaced.addAll(replacement.apply(step)));
        return new Trajectory(replaced);
    }

    /** The departure, then each phase (step, mode, cells, days) and impulse (m/s), for a trace. */
    @Override
    public String toString() {
        StringBuilder text =
                new StringBuilder(Dates.utcText(Dates.ofTdbSeconds(start())).substring(0, 10));
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Phase phase) {
                text.append(String.format(
                        Locale.ROOT,
                        " %d:%s(%d)%.5g",
                        phase.step(),
                        phase.mode(),
                        phase.cells().size(),
                        phase.duration() / Constants.JULIAN_DAY));
            } else if (piece instanceof Piece.Impulse impulse) {
                text.append(String.format(
                        Locale.ROOT,
                        " %d:IMPULSE %.3f",
                        impulse.step(),
                        impulse.deltaV().getNorm()));
            } else if (piece instanceof Piece.Contact) {
                text.append(" CONTACT");
            }
        }
        return text.toString();
    }
}
