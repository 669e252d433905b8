package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;

/**
 * Thrust as one delta-v in the middle of each cell, between exact coasts (the model of Sims and Flanagan).
 *
 * <p>A delta-v may exceed what the engine gives, at a penalty. Any path is then nearly feasible, so the solver can
 * start from Lambert arcs and trade their impulses for real thrust, and what excess remains measures by how much a
 * mission is impossible.
 */
final class DirectArcs implements Discretisation {
    private static final double COAST_SHARE = 0.5;
    private static final double THRUST_SHARE = 0.3;
    /** Over very many revolutions the errors of the cells average out, so they may be this much longer. */
    private static final double LONG_CELLS = 1.4;

    /** The share of the mission's delta-v that a burn of no length has when a warm start begins. */
    private static final double REOPENED = 1e-4;

    /** The factor on the penalty for an elastic impulse. A few m/s there can be worth hundreds elsewhere. */
    private static final double ELASTIC = 5;

    /** The loosest tolerance of the derivatives. It lets most cells be one step of the integrator. */
    private static final double SLOPES = 1e-6;

    private final Problem problem;
    private final ObjectiveScale objective;
    private final DirectProblem.Settings settings;

    DirectArcs(Problem problem, ObjectiveScale objective, DirectProblem.Settings settings) {
        this.problem = problem;
        this.objective = objective;
        this.settings = settings;
    }

    @Override
    public double elasticPrice() {
        return ELASTIC * settings.penalty() * objective.price();
    }

    @Override
    public double leeway() {
        return 1e-6;
    }

    /** A spiral that wants more is laid again. */
    @Override
    public Optional<Bounds> sweep(Piece.Phase phase, Mesh mesh) {
        return Optional.of(new Bounds(-Math.PI, Math.PI));
    }

    @Override
    public Mesh mesh(Piece.Phase phase, boolean crowded) {
        double fineness = settings.fineness();
        int least = phase.mode() == Mode.COAST ? 0 : phase.mode() == Mode.THRUST ? 4 : 8;
        return Mesh.of(
                problem,
                phase,
                new Mesh.Grain(
                        (least == 0 ? COAST_SHARE : THRUST_SHARE) / fineness, (int) (least * fineness), LONG_CELLS),
                crowded);
    }

    @Override
    public Function<double[], Flown> fly(Cursor cursor, Guard guard, Piece.Phase phase, Mesh mesh, Pace pace) {
        List<Function<double[], Cell>> cells = new ArrayList<>();
        int step = phase.step();
        Affine now = cursor.time;
        Affine pending = Affine.ZERO;
        for (int i = 0; i < pace.cells(); i++) {
            Mesh.Interval cell = mesh.intervals().get(i);
            Affine start = now.plus(pending);
            if (!cell.centre().equals(cursor.centre)) {
                if (i > 0 && phase.mode() != Mode.COAST) {
                    drift(
                            cursor,
                            step,
                            now,
                            pending,
                            sample(cursor, phase, cell.start()).rv());
                }
                now = start;
                pending = Affine.ZERO;
                cursor.recentre(step, cell.centre(), now);
            }
            Affine length = pace.length(i);
            Affine anchor = phase.mode() == Mode.COAST ? length : length.times(0.5);
            Rv[] sides = sides(cursor, phase, cell);
            Affine[] left = cursor.state.clone();
            int[] rows = drift(cursor, step, now, pending.plus(anchor), sides[0]);
            if (phase.mode() == Mode.COAST) {
                pace.tie(length, left, cursor.state);
            } else {
                pace.tie(length, cursor.state);
            }
            now = pace.mark(start.plus(anchor));
            pending = length.minus(anchor);
            if (i < pace.cells() - 1 || phase.mode() != Mode.COAST) {
                guard.watch(step);
                guard.close(step, now);
            }
            Function<double[], State> state = cursor.reader();
            SegmentDeltaV change =
                    change(cursor, phase, cell, length, now, sides[1].v().subtract(sides[0].v()), pace.cells());
            Cell.Form form = phase.mode() == Mode.COAST || phase.mode() == Mode.IMPULSIVE
                    ? Cell.Form.BALLISTIC
                    : Cell.Form.SPREAD;
            cells.add(values -> {
                State at = state.apply(values);
                Arrays.setAll(
                        at.z(),
                        k -> k >= Flow.COSTATE && k < Flow.MASS_COSTATE ? values[rows[k - Flow.COSTATE]] : at.z()[k]);
                return new Cell(
                        form,
                        cursor.epoch + start.at(values),
                        length.at(values),
                        at,
                        anchor.at(values),
                        change.vector(values),
                        change.throttle().at(values),
                        change.excess().at(values));
            });
        }
        if (phase.mode() != Mode.COAST) {
            drift(cursor, step, now, pending, sample(cursor, phase, phase.end()).rv());
        }
        pace.close(now.plus(pending));
        return values -> {
            List<Cell> solved = cells.stream().map(cell -> cell.apply(values)).toList();
            return new Flown(
                    solved,
                    solved.stream().mapToDouble(cell -> cell.deltaV().getNorm()).sum());
        };
    }

    private State sample(Cursor cursor, Piece.Phase phase, double time) {
        return phase.isInstant() ? cursor.guess() : problem.bodies().about(cursor.centre, phase.at(time), time);
    }

    /** The guess just before and just after a cell's delta-v: the coasts through its two ends. */
    private Rv[] sides(Cursor cursor, Piece.Phase phase, Mesh.Interval cell) {
        double end = cell.start() + cell.duration();
        double[] after = sample(cursor, phase, end).z().clone();
        if (phase.mode() == Mode.COAST) {
            return new Rv[] {Rv.of(after), Rv.of(after)};
        }
        double[] before = sample(cursor, phase, cell.start()).z().clone();
        Flow flow = problem.flow(phase.step(), cursor.centre, false, Problem.COARSE);
        flow.coast(cell.start(), cell.duration() / 2, before, before);
        flow.coast(end, -cell.duration() / 2, after, after);
        Vector3D position =
                new Vector3D(0.5, Rv.of(before).r(), 0.5, Rv.of(after).r());
        return new Rv[] {
            new Rv(position, Rv.of(before).v()), new Rv(position, Rv.of(after).v())
        };
    }

    private int[] drift(Cursor cursor, int step, Affine time, Affine duration, Rv arrival) {
        Affine[] inputs = Arrays.copyOf(cursor.inputs(time), 9);
        inputs[7] = cursor.state[Flow.MASS];
        inputs[8] = duration;
        int[] rows = cursor.arrive(problem.name(step) + ": continuity of the path", arrival);
        cursor.program.add(new Drift(
                problem.flows(step, cursor.centre, false, Problem.COARSE),
                problem.flows(step, cursor.centre, false, slopeTolerance(arrival)),
                cursor.epoch,
                inputs,
                rows));
        return rows;
    }

    /** The errors of the derivatives must stay under the last barrier, and count the more, the smaller the manoeuvres are. */
    private double slopeTolerance(Rv state) {
        double wanted = 5
                * settings.finalBarrier()
                * Math.pow(objective.deltaV() / state.v().getNorm(), 2);
        return Math.max(Problem.COARSE, Math.min(SLOPES, Math.pow(10, Math.rint(Math.log10(wanted)))));
    }

    private SegmentDeltaV change(
            Cursor cursor,
            Piece.Phase phase,
            Mesh.Interval cell,
            Affine length,
            Affine time,
            Vector3D wanted,
            int cells) {
        if (phase.mode() == Mode.COAST) {
            return SegmentDeltaV.NONE;
        }
        SegmentDeltaV change;
        if (phase.mode() == Mode.IMPULSIVE) {
            change = new SegmentDeltaV(cone(cursor, wanted, 1.0 / (cells + 20)), Affine.ZERO, Affine.ZERO);
            Transcription.pay(cursor, this, phase.step(), change.cone()[0]);
        } else {
            change = thrust(cursor, phase, cell, length, time, wanted);
            TangentialSteering.hold(cursor, phase.step(), time, change.cone());
        }
        for (int i = 0; i < 3; i++) {
            cursor.state[Flow.VELOCITY + i] = cursor.state[Flow.VELOCITY + i].plus(change.cone()[i + 1]);
        }
        return change;
    }

    private SegmentDeltaV thrust(
            Cursor cursor, Piece.Phase phase, Mesh.Interval cell, Affine length, Affine time, Vector3D wanted) {
        Program program = cursor.program;
        int step = phase.step();
        double middle = cell.start() + cell.duration() / 2;
        Problem.Performance engine = problem.performance(step, cursor.guess(), middle);
        Affine before = cursor.state[Flow.MASS];
        double mass = program.guess(before);
        double capacity = Math.max(engine.thrust() * cell.duration() / mass, 1e-9 * objective.deltaV());
        SegmentDeltaV.Maker maker = new SegmentDeltaV.Maker(program, objective, settings);
        double margin = maker.margin();
        Affine throttle = maker.throttle(
                phase.mode(), wanted.getNorm(), capacity, 0.5 * mass / (engine.massFlow() * cell.duration()));
        double share = program.guess(throttle);
        double spent = Math.min(0.9 * mass, share * engine.massFlow() * cell.duration());
        double given = share * capacity / (1 - spent / (2 * mass));
        Vector3D primer = phase.at(middle).primer();
        Vector3D vector = phase.mode() == Mode.THRUST && primer.getNorm() > 0
                ? primer.scalarMultiply((1 - margin) * given / primer.getNorm())
                : wanted;
        // The barrier gives a burn that has collapsed some length again, so its impulses are scaled for that.
        boolean collapsed = phase.mode() == Mode.THRUST
                && capacity * phase.duration() <= REOPENED * objective.deltaV() * cell.duration();
        SegmentDeltaV change =
                maker.change(throttle, collapsed ? REOPENED * objective.deltaV() : capacity, given, vector);
        SegmentEngine law = new SegmentEngine(cursor, step);
        Affine[] inputs = law.inputs(throttle, length, time);
        Affine after = mass(cursor, step, mass - spent);
        int[] rows = {
            program.row(problem.name(step) + ": mass", before.minus(after), mass),
            change.sizeRow(program, problem.name(step))
        };
        program.add(new Formula(inputs, rows, law));
        cursor.state[Flow.MASS] = after;
        return change;
    }

    @Override
    public Affine[] impulse(Cursor cursor, Piece.Impulse impulse) {
        return cone(cursor, impulse.deltaV(), SegmentDeltaV.IMPULSE_WEIGHT);
    }

    private Affine[] cone(Cursor cursor, Vector3D change, double weight) {
        double margin = settings.barrier() * weight * objective.deltaV();
        return cursor.program.cone(change.getNorm() + margin, change, objective.deltaV(), weight);
    }

    @Override
    public Affine mass(Cursor cursor, int step, double guess) {
        double reserve = problem.graph().reserve(step);
        double value = Math.max(
                guess,
                reserve
                        + Math.min(
                                0.01 * problem.initialMass(),
                                0.9 * (cursor.program.guess(cursor.state[Flow.MASS]) - reserve)));
        return cursor.program.control(value, value, Bounds.atLeast(reserve + 1e-6 * problem.initialMass()), 1e-4);
    }
}
