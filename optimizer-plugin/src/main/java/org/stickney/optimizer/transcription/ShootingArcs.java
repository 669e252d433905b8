package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;

/** Thrust along the primer, flown with the costates from one shooting node to the next. */
final class ShootingArcs implements Discretisation {
    private static final double SHARE = 0.7;

    private final Problem problem;
    private final double payoffScale;
    private final double fineness;
    private final Purpose purpose;
    private final ObjectiveScale objective;
    private final List<Shot> shots = new ArrayList<>();
    private final LinearBurns linear = new LinearBurns();

    /** What the segments are for. */
    enum Purpose {
        /** They become the arcs of the solution, each less than half a revolution. */
        ROOT(Problem.FINE, Problem.COARSE, 3),
        CLIMB(1e-11, 1e-8, 9);

        /** The tolerances of the integration. The derivatives only steer a solver, and need fewer digits. */
        final double values;

        final double slopes;

        /** In equinoctial elements a spiral is so nearly linear that its segments may be this much longer. */
        final double longer;

        Purpose(double values, double slopes, double longer) {
            this.values = values;
            this.slopes = slopes;
            this.longer = longer;
        }
    }

    ShootingArcs(Problem problem, ObjectiveScale objective, double payoffScale, double fineness, Purpose purpose) {
        this.purpose = purpose;
        this.fineness = fineness;
        this.problem = problem;
        this.objective = objective;
        this.payoffScale = payoffScale;
    }

    List<Shot> shots() {
        return shots;
    }

    @Override
    public double leeway() {
        return 0;
    }

    @Override
    public Optional<Bounds> sweep(Piece.Phase phase, Mesh mesh) {
        return LinearBurns.flies(problem, phase) ? Optional.empty() : Optional.of(Bounds.FREE);
    }

    @Override
    public Mesh mesh(Piece.Phase phase, boolean crowded) {
        if (LinearBurns.flies(problem, phase)) {
            return LinearBurns.mesh(problem, phase);
        }
        return Mesh.of(
                problem,
                phase,
                new Mesh.Grain(SHARE / fineness, phase.mode() == Mode.THRUST ? 1 : 0, purpose.longer),
                crowded);
    }

    @Override
    public Function<double[], Flown> fly(Cursor cursor, Guard guard, Piece.Phase phase, Mesh mesh, Pace pace) {
        if (LinearBurns.flies(problem, phase)) {
            return linear.fly(cursor, phase, mesh, pace);
        }
        return fly(cursor, phase, mesh, pace, time -> {});
    }

    /** The consumer gets the time of each node within the phase, while the cursor is there. */
    Function<double[], Flown> fly(Cursor cursor, Piece.Phase phase, Mesh mesh, Pace pace, Consumer<Affine> passed) {
        List<Function<double[], Cell>> cells = new ArrayList<>();
        Affine now = cursor.time;
        for (int i = 0; i < pace.cells(); i++) {
            Mesh.Interval interval = mesh.intervals().get(i);
            cursor.recentre(phase.step(), interval.centre(), now, interval.start());
            Affine start = now;
            Affine length = pace.length(i);
            Affine[] left = cursor.state.clone();
            Shot shot = shoot(cursor, phase, interval, now, length);
            pace.span(left, cursor.state);
            cells.add(values -> Cell.segment(
                    phase.mode(),
                    cursor.epoch + start.at(values),
                    length.at(values),
                    new State(interval.centre(), shot.start(values))));
            now = pace.mark(now.plus(length));
            if (i < pace.cells() - 1) {
                passed.accept(now);
            }
        }
        pace.close(now);
        return values -> {
            List<Cell> solved = cells.stream().map(cell -> cell.apply(values)).toList();
            return new Flown(
                    solved,
                    solved.stream()
                            .mapToDouble(cell -> problem.deltaV(phase.step(), cell))
                            .sum());
        };
    }

    private Shot shoot(Cursor cursor, Piece.Phase phase, Mesh.Interval interval, Affine time, Affine length) {
        Program program = cursor.program;
        int step = phase.step();
        boolean powered = phase.mode() == Mode.THRUST;
        Affine[] state = cursor.state.clone();
        double[] scales = cursor.scales(cursor.guess().rv());
        double[] start = phase.at(interval.start()).z();
        int firstCostate = program.size();
        cursor.carry(firstCostate);
        Affine[] costate = new Affine[Flow.COSTATE];
        Arrays.setAll(costate, i -> program.variable(start[Flow.COSTATE + i], payoffScale / scales[i]));
        double end = interval.start() + interval.duration();
        double mass = program.guess(state[Flow.MASS]);
        if (powered) {
            double middle = interval.start() + interval.duration() / 2;
            mass = Math.max(
                    0.01 * mass,
                    mass
                            - interval.duration()
                                    * problem.performance(step, phase.at(middle), middle)
                                            .massFlow());
        }
        String name = problem.name(step) + ": continuity of the path";
        State arrival = phase.isInstant() ? cursor.guess() : problem.bodies().about(cursor.centre, phase.at(end), end);
        int[] rows = Arrays.copyOf(cursor.arrive(name, arrival.rv()), Flow.COSTATE);
        cursor.state[Flow.MASS] = mass(cursor, step, mass);
        rows[Flow.MASS] = program.row(name, cursor.state[Flow.MASS].times(-1), mass);
        for (int i = 0; i < rows.length; i++) {
            program.guessMultiplier(rows[i], arrival.z()[Flow.COSTATE + i]);
        }
        Flight flight = new Flight(
                problem.flows(step, cursor.centre, powered, purpose.values),
                problem.flows(step, cursor.centre, powered, purpose.slopes),
                cursor.epoch);
        Shot shot = new Shot(flight, time, length, state, costate, firstCostate, rows);
        shots.add(shot);
        return shot;
    }

    /** An impulse of no size stays so, since its length has no derivative there. */
    @Override
    public Affine[] impulse(Cursor cursor, Piece.Impulse impulse) {
        Affine[] change = {Affine.ZERO, Affine.ZERO, Affine.ZERO, Affine.ZERO};
        double size = impulse.deltaV().getNorm();
        if (size > 0) {
            Program program = cursor.program;
            double scale = Math.max(size, 0.01 * objective.deltaV());
            double[] guess = impulse.deltaV().toArray();
            Arrays.setAll(change, i -> program.variable(i == 0 ? size : guess[i - 1], scale));
            int row = program.row(problem.name(impulse.step()) + ": size of the impulse", change[0].times(-1), scale);
            program.add(new Formula(
                    Arrays.copyOfRange(change, 1, 4),
                    new int[] {row},
                    in -> Cursor.outputs(Cursor.vector(in, 0).getNorm())));
        }
        return change;
    }

    @Override
    public Affine mass(Cursor cursor, int step, double guess) {
        return cursor.program.variable(guess, guess);
    }
}
