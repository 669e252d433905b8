package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Shadow;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * Takes thrust arcs out of shadows. An eclipse becomes a coast. One that is very shallow becomes a contact, where the
 * path grazes the shadow: its length grows as the root of its depth, so it always pays to steer clear of it.
 */
public final class Eclipses {
    /** The spacing of samples, in the local time scale. */
    private static final double SPACING = 0.2;

    /** The depth of an eclipse that is not worth having, as a share of the body's apparent radius. */
    private static final double SHALLOW = 0.003;

    private final Problem problem;
    private final Whole whole;
    private final Piece.Phase phase;
    private final Shadow shadow;
    private final UnivariateFunction margin;

    /** From the phase's start. */
    private final List<Double> offsets = new ArrayList<>();

    private final List<Double> margins = new ArrayList<>();

    /** The totals of a trajectory. */
    private record Whole(double deltaV, double duration) {}

    private Eclipses(Problem problem, Whole whole, Piece.Phase phase, Shadow shadow) {
        this.whole = whole;
        this.problem = problem;
        this.phase = phase;
        this.shadow = shadow;
        margin = offset -> Contacts.margin(problem, shadow, phase, phase.start() + offset);
    }

    /** For a guess or a direct solution, whose path is a little uncertain. */
    public static Trajectory anticipate(Problem problem, Trajectory trajectory) {
        return cut(problem, trajectory, Contacts.TOUCHING, 1e-5);
    }

    /** For an extremal. */
    static Trajectory enforce(Problem problem, Trajectory trajectory) {
        return cut(problem, trajectory, -1e-10, 1e-10);
    }

    private static Trajectory cut(Problem problem, Trajectory trajectory, double within, double depth) {
        Whole whole = new Whole(trajectory.deltaV(), trajectory.duration());
        Trajectory cut = trajectory.flatMap(piece -> {
            Trajectory parts = new Trajectory(List.of(piece));
            for (Shadow shadow : problem.shadows(piece.step())) {
                parts = parts.flatMap(
                        part -> part instanceof Piece.Phase phase && phase.mode() == Mode.THRUST && !phase.isInstant()
                                ? new Eclipses(problem, whole, phase, shadow).cut(within, depth)
                                : List.of(part));
            }
            return parts.pieces();
        });
        return cut.equals(trajectory) ? trajectory : Pruning.pruneCruises(problem, cut, 0);
    }

    private List<Piece> cut(double within, double depth) {
        sample();
        List<Piece> parts = new ArrayList<>();
        double reached = 0;
        int last = offsets.size() - 1;
        for (int k = 0; k <= last; k++) {
            int early = Math.max(0, k - 1);
            int late = Math.min(last, k + 1);
            double value = margins.get(k);
            if (value > SPACING
                    || value > margins.get(early)
                    || value > margins.get(late)
                    || offsets.get(k) < reached) {
                continue;
            }
            // Most are at the edge of an eclipse that has been cut out already.
            double inwards = 1e-3 * (offsets.get(late) + offsets.get(early) - 2 * offsets.get(k));
            UnivariatePointValuePair least = (k == 0 || k == last) && margin.value(offsets.get(k) + inwards) > value
                    ? new UnivariatePointValuePair(offsets.get(k), value)
                    : least(offsets.get(early), offsets.get(late));
            double time = phase.start() + least.getPoint();
            if (least.getValue() < -shallow(time)) {
                double entry = Math.max(reached, edge(least.getPoint(), k, -1));
                parts.add(phase.part(phase.start() + reached, phase.start() + entry));
                reached = edge(least.getPoint(), k, 1);
                parts.add(phase.part(Mode.COAST, phase.start() + entry, phase.start() + reached, 0));
            } else if (least.getValue() < within && Contacts.standsOut(problem, shadow, phase, time, depth)) {
                parts.add(phase.part(phase.start() + reached, time));
                parts.add(new Piece.Contact(phase.step(), shadow));
                reached = least.getPoint();
            }
        }
        parts.add(parts.isEmpty() ? phase : phase.part(phase.start() + reached, phase.start() + phase.duration()));
        return parts;
    }

    /**
     * An eclipse of depth d lasts about 3 sqrt(d) local times. To steer clear of it takes a delta-v of about v d across the
     * rest, which lengthens the flight by the square of their ratio. In a weak spiral that soon costs more.
     */
    private double shallow(double time) {
        State state = phase.at(time);
        Rv rv = problem.bodies().about(shadow.body(), state, time).rv();
        double ratio = whole.deltaV() / rv.v().getNorm();
        double even = 3 * rv.timeScale(problem.bodies().mu(shadow.body())) * ratio * ratio / whole.duration();
        return Math.min(SHALLOW * shadow.size(problem.bodies(), state, time), Math.cbrt(even * even));
    }

    private void sample() {
        for (double offset = 0; offsets.isEmpty() || offsets.get(offsets.size() - 1) < phase.duration(); ) {
            double time = phase.start() + offset;
            State state = phase.at(time);
            offsets.add(offset);
            margins.add(shadow.margin(problem.bodies(), state, time));
            double local = problem.bodies()
                    .about(shadow.body(), state, time)
                    .rv()
                    .timeScale(problem.bodies().mu(shadow.body()));
            offset = Math.min(phase.duration(), offset + SPACING * local);
        }
    }

    private UnivariatePointValuePair least(double from, double to) {
        return new BrentOptimizer(1e-14, 1e-6 * (to - from))
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(margin),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to));
    }

    /** Where the shadow ends, going one way from an offset within it, which is near a sample. */
    private double edge(double dark, int near, int way) {
        int k = near;
        while (k >= 0 && k < offsets.size() && (margins.get(k) <= 0 || way * (offsets.get(k) - dark) <= 0)) {
            k += way;
        }
        if (k < 0 || k == offsets.size()) {
            return way < 0 ? 0 : phase.duration();
        }
        double lit = offsets.get(k);
        return new BrentSolver(1e-14, 1e-6).solve(200, margin, Math.min(dark, lit), Math.max(dark, lit));
    }
}
