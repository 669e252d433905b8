package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.PositionAngleType;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Limit;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Target;

/** The variables and rows of one phase of {@link AveragedArcs}. */
final class MeanSpiral {
    private static final int SLOW = Equinoctial.SLOW;
    private static final int CELLS = 20;
    private static final int MOST_CELLS = 120;

    /** The angle by which J2 may turn the orbit in a cell. */
    private static final double PRECESSION = 0.25;

    private final Problem problem;
    private final Discretisation arcs;
    private final SegmentDeltaV.Maker maker;

    /** Whether the phase is a part that was cut from a longer one, at its start and at its end. */
    private final boolean cutBefore;

    private final boolean cutAfter;
    private final Cursor cursor;
    private final Program program;
    private final Piece.Phase phase;
    private final int step;
    private final String name;
    private final double radius;

    /** J2 R^2. */
    private final double oblateness;

    private final Equinoctial frame;

    MeanSpiral(
            Cursor cursor,
            Piece.Phase phase,
            Discretisation arcs,
            SegmentDeltaV.Maker maker,
            boolean cutBefore,
            boolean cutAfter) {
        problem = cursor.problem;
        this.arcs = arcs;
        this.maker = maker;
        this.cutBefore = cutBefore;
        this.cutAfter = cutAfter;
        this.cursor = cursor;
        this.phase = phase;
        program = cursor.program;
        step = phase.step();
        name = problem.name(step);
        radius = problem.bodies().constants(cursor.centre).radius();
        oblateness = problem.mission().settings(cursor.centre).j2() * radius * radius;
        Vector3D pole = state(0).rv()
                .momentum()
                .normalize()
                .add(state(1).rv().momentum().normalize());
        if (oblateness != 0) {
            Vector3D own = problem.toolkit().ephemeris().pole(cursor.centre, Dates.ofTdbSeconds(phase.start()));
            pole = own.dotProduct(pole) < 0 ? own.negate() : own;
        }
        frame = Equinoctial.about(problem.bodies().mu(cursor.centre), pole);
    }

    private State state(double share) {
        double time = phase.start() + share * phase.duration();
        return problem.bodies().about(cursor.centre, phase.at(time), time);
    }

    Function<double[], Discretisation.Flown> lay(Affine duration) {
        int count = cells();
        Affine length = duration.times(1.0 / count);
        Function<double[], State> first = cursor.reader();
        Affine start = cursor.time;
        Affine[] before = elements(state(0), cutBefore);
        match(before);
        OptionalInt pinned = !cutBefore && !cutAfter ? problem.activity(step).revolutions() : OptionalInt.empty();
        int[] turns = pinned.stream()
                .map(whole -> program.row(name + ": revolutions", Affine.ZERO, whole, new Bounds(whole, whole + 1.0)))
                .toArray();
        List<Function<double[], Unfolding.Stretch>> cells = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Affine[] after = elements(state((i + 1.0) / count), i == count - 1 && cutAfter);
            cells.add(cell(before, after, (i + 0.5) / count, length, start.plus(i + 0.5, length), turns));
            if (i < count - 1) {
                problem.limits(step).stream()
                        .filter(limit -> limit.body().equals(cursor.centre))
                        .forEach(limit -> keep(limit, after));
            }
            before = after;
        }
        cursor.renew(state(1).rv());
        match(before);
        Function<double[], State> last = cursor.reader();
        boolean anywhere = !cutAfter && endsAnywhere();
        return values -> new Unfolding(
                        frame,
                        cells.stream().map(cell -> cell.apply(values)).toList(),
                        cursor.epoch + start.at(values),
                        first.apply(values))
                .to(anywhere ? Optional.empty() : Optional.of(last.apply(values)), pinned);
    }

    /** Whether nothing is flown after the phase, and the target that follows leaves the longitude free. */
    private boolean endsAnywhere() {
        return problem.graph().activities().stream()
                .skip(step + 1L)
                .allMatch(later -> later.separates()
                        || later.target().filter(Target::leavesAnomalyFree).isPresent());
    }

    private int cells() {
        double angle = 0;
        for (int i = 0; i < CELLS; i++) {
            double[] e = frame.elements(state((i + 0.5) / CELLS).z(), PositionAngleType.TRUE);
            double flat = 1 - e[Equinoctial.EX] * e[Equinoctial.EX] - e[Equinoctial.EY] * e[Equinoctial.EY];
            angle += 1.5
                    * Math.abs(oblateness)
                    * Math.sqrt(frame.mu())
                    * Math.exp(-3.5 * e[Equinoctial.LOG_AXIS])
                    / (flat * flat)
                    * phase.duration()
                    / CELLS;
        }
        return (int) Math.min(MOST_CELLS, CELLS + angle / PRECESSION);
    }

    /** A cut keeps the size of its orbit, since it would do as well at any other. */
    private Affine[] elements(State guess, boolean cut) {
        double[] values = frame.elements(guess.z(), PositionAngleType.TRUE);
        Affine[] elements = new Affine[SLOW];
        Arrays.setAll(
                elements,
                i -> cut && i == Equinoctial.LOG_AXIS ? Affine.constant(values[i]) : program.variable(values[i], 1));
        return elements;
    }

    /** Holds elements to the cursor's position and velocity. */
    private void match(Affine[] elements) {
        int[] rows = Arrays.stream(elements)
                .mapToInt(element -> program.row(name + ": continuity of the orbit", element.times(-1), 1))
                .toArray();
        program.add(new Formula(
                Arrays.copyOf(cursor.state, Flow.MASS),
                rows,
                in -> frame.slow(Cursor.vector(in, 0), Cursor.vector(in, 3))));
        cursor.chart();
    }

    /** An apsis is within a distance d if e is at most |1 - d / a|, on the right side of it. */
    private void keep(Limit limit, Affine[] elements) {
        int[] row = {program.row(name + ": " + limit.name(), Affine.ZERO, 1, Bounds.atLeast(0))};
        program.add(new Formula(Arrays.copyOf(elements, 3), row, in -> {
            DerivativeStructure room =
                    in[0].negate().exp().multiply(limit.distance()).subtract(1).multiply(limit.isFloor() ? -1 : 1);
            return Cursor.outputs(
                    room.subtract(in[1].square().add(in[2].square()).add(1e-8).sqrt()));
        }));
    }

    private Function<double[], Unfolding.Stretch> cell(
            Affine[] before, Affine[] after, double share, Affine length, Affine time, int[] turns) {
        Affine[] mean = new Affine[SLOW];
        int[] rows = new int[SLOW];
        for (int i = 0; i < SLOW; i++) {
            mean[i] = before[i].plus(after[i]).times(0.5);
            rows[i] = program.row(name + ": continuity of the orbit", before[i].minus(after[i]), 1);
        }
        double[] guess = Arrays.stream(mean).mapToDouble(program::guess).toArray();
        double[] change = new double[SLOW];
        Arrays.setAll(change, i -> program.guess(after[i].minus(before[i])));
        if (oblateness != 0) {
            program.add(
                    new Formula(joined(mean, length), rows, in -> MeanRates.oblateness(frame.mu(), oblateness, in)));
        }
        if (turns.length > 0) {
            program.add(new Formula(
                    new Affine[] {mean[Equinoctial.LOG_AXIS], length},
                    turns,
                    in -> Cursor.outputs(in[0].multiply(-1.5)
                            .exp()
                            .multiply(in[1])
                            .multiply(Math.sqrt(frame.mu()) / (2 * Math.PI)))));
        }
        Problem.Performance engine = problem.performance(step, state(share), phase.start() + share * phase.duration());
        Affine full = cursor.state[Flow.MASS];
        double mass = program.guess(full);
        double capacity = Math.max(
                engine.thrust() * program.guess(length) / mass,
                1e-9 * maker.objective().deltaV());
        double[] dwells = new double[MeanRates.STATIONS];
        DerivativeStructure[] e = MeanRates.numbers(guess);
        Arrays.setAll(
                dwells,
                k -> MeanRates.dwell(k, e[Equinoctial.EX], e[Equinoctial.EY]).getValue());
        Vector3D[] wanted = MeanRates.leastDeltaVs(frame.mu(), guess, dwells, change);
        double used = phase.mode() == Mode.THRUST
                ? 1
                : Math.min(
                        1, Arrays.stream(wanted).mapToDouble(Vector3D::getNorm).sum() / capacity);
        Affine left =
                arcs.mass(cursor, step, mass - Math.min(0.5 * mass, used * engine.massFlow() * program.guess(length)));
        int massRow = program.row(name + ": mass", full.minus(left), mass);
        cursor.state[Flow.MASS] = left;
        Affine[] shared = joined(
                new Affine[] {length, full.plus(left).times(0.5), mean[Equinoctial.EX], mean[Equinoctial.EY]},
                shadow(mean, time));

        List<SegmentDeltaV> changes = new ArrayList<>();
        for (int k = 0; k < dwells.length; k++) {
            double own = capacity * dwells[k];
            Affine throttle = maker.throttle(phase.mode(), wanted[k].getNorm(), own, 1);
            changes.add(station(
                    k, maker.change(throttle, own, own * program.guess(throttle), wanted[k]), engine, shared, massRow));
            int station = k;
            program.add(new Formula(
                    joined(mean, Arrays.copyOfRange(changes.get(k).cone(), 1, 4)),
                    rows,
                    in -> MeanRates.gauss(frame.mu(), station, in)));
        }
        return values -> new Unfolding.Stretch(
                length.at(values),
                Arrays.stream(joined(before, full))
                        .mapToDouble(part -> part.at(values))
                        .toArray(),
                Arrays.stream(joined(after, left))
                        .mapToDouble(part -> part.at(values))
                        .toArray(),
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
                changes.stream().mapToDouble(one -> one.throttle().at(values)).toArray(),
                engine.thrust(),
                changes.stream().mapToDouble(one -> one.excess().at(values)).sum());
    }

    /** Holds a station's delta-v to what the engine gives while it is there and lit. */
    private SegmentDeltaV station(
            int station, SegmentDeltaV change, Problem.Performance engine, Affine[] shared, int massRow) {
        int[] rows = {massRow, change.sizeRow(program, name)};
        program.add(new Formula(joined(new Affine[] {change.throttle()}, shared), rows, in -> {
            DerivativeStructure on = in[0].multiply(in[1]).multiply(MeanRates.dwell(station, in[3], in[4]));
            on = in.length > 5 ? on.multiply(MeanRates.light(station, in[5], in[6], in[7])) : on;
            return Cursor.outputs(
                    on.multiply(-engine.massFlow()), on.divide(in[2]).multiply(-engine.thrust()));
        }));
        return change;
    }

    /** Variables for the outputs of {@link MeanRates#shadow}; none if the centre's shadow does not count. */
    private Affine[] shadow(Affine[] mean, Affine time) {
        if (problem.shadows(step).stream().noneMatch(shadow -> shadow.body().equals(cursor.centre))) {
            return new Affine[0];
        }
        Track fromSun = problem.bodies().track(cursor.centre, Body.SUN);
        UnaryOperator<DerivativeStructure[]> law = in -> MeanRates.shadow(
                radius,
                in,
                FieldRotation.applyTo(
                        frame.toPlane(),
                        Cursor.vector(cursor.motion(fromSun, in[SLOW]), 0).normalize()));
        Affine[] inputs = joined(mean, time);
        Affine[] outputs = Arrays.stream(law.apply(MeanRates.numbers(
                        Arrays.stream(inputs).mapToDouble(program::guess).toArray())))
                .map(guess -> program.variable(guess.getValue(), 1))
                .toArray(Affine[]::new);
        int[] rows = Arrays.stream(outputs)
                .mapToInt(output -> program.row(name + ": shadow", output.times(-1), 1))
                .toArray();
        program.add(new Formula(inputs, rows, law));
        return outputs;
    }

    private static Affine[] joined(Affine[] first, Affine... rest) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray(Affine[]::new);
    }
}
