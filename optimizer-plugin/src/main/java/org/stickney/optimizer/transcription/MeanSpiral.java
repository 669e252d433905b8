package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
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
    private final DoubleFunction<State> guess;
    private final int count;
    private final SpiralEnds ends;
    private final List<Function<double[], MeanPath.Stretch>> cells = new ArrayList<>();
    private final Function<double[], State> first;
    private final Affine start;

    /** The last flight of a solution as it stands, and that solution. */
    private Unfolding.@Nullable Spiral flown;

    private double[] flownValues = new double[0];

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
        first = cursor.reader();
        start = cursor.time;
        radius = problem.bodies().constants(cursor.centre).radius();
        oblateness = problem.mission().settings(cursor.centre).j2() * radius * radius;
        Body centre = cursor.centre;
        DoubleFunction<State> drawn = share -> {
            double time = phase.start() + share * phase.duration();
            return problem.bodies().about(centre, phase.at(time), time);
        };
        Vector3D pole = drawn.apply(0)
                .rv()
                .momentum()
                .normalize()
                .add(drawn.apply(1).rv().momentum().normalize());
        if (oblateness != 0) {
            Vector3D own = problem.toolkit().ephemeris().pole(cursor.centre, Dates.ofTdbSeconds(phase.start()));
            pole = own.dotProduct(pole) < 0 ? own.negate() : own;
        }
        frame = Equinoctial.about(problem.bodies().mu(cursor.centre), pole);
        Precession precession = new Precession(drawn, phase.duration(), frame, oblateness);
        count = (int) Math.min(MOST_CELLS, CELLS + precession.angle() / PRECESSION);
        // A guess with cells has been solved, and turns already.
        guess = phase.cells().isEmpty() && oblateness != 0
                ? precession.applied(!endsWith(Target::leavesNodeFree))
                : drawn;
        ends = new SpiralEnds(
                cursor, frame, name, phase.duration() / state(0.5).rv().timeScale(frame.mu()), pinned());
    }

    private State state(double share) {
        return guess.apply(share);
    }

    /** Flies a solution as it stands, and returns the ways to correct the problem by that flight. */
    List<Consumer<double[]>> corrections(double[] values, boolean spare) {
        return ends.correct(values, path(values), natural(values), endsWith(Target::leavesAnomalyFree), spare);
    }

    private Unfolding.Spiral natural(double[] values) {
        if (flown == null || !Arrays.equals(values, flownValues)) {
            flown = unfolding(values).fly(1);
            flownValues = values;
        }
        return flown;
    }

    Function<double[], Discretisation.Flown> lay(Affine duration) {

        Affine length = duration.times(1.0 / count);

        Affine[] before = elements(state(0), cutBefore);
        ends.open(before);
        int[] turns = pinned().stream()
                .map(whole -> program.row(name + ": revolutions", Affine.ZERO, whole, new Bounds(whole, whole + 1.0)))
                .toArray();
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
        ends.close(before);

        return values -> {
            Unfolding.Spiral natural = natural(values);
            Unfolding.Spiral spiral = unfolding(values).fly(1 + ends.gap(values, natural) / natural.angle());
            return new Discretisation.Flown(spiral.cells(), spiral.deltaV());
        };
    }

    private MeanPath path(double[] values) {
        return new MeanPath(cells.stream().map(cell -> cell.apply(values)).toList());
    }

    private Unfolding unfolding(double[] values) {
        return new Unfolding(problem, step, frame, path(values), cursor.epoch + start.at(values), first.apply(values));
    }

    private OptionalInt pinned() {
        return !cutBefore && !cutAfter ? problem.activity(step).revolutions() : OptionalInt.empty();
    }

    /** Whether nothing is flown after the phase, and the targets that follow pass a test. */
    private boolean endsWith(Predicate<Target> test) {
        return !cutAfter
                && problem.graph().activities().stream()
                        .skip(step + 1L)
                        .allMatch(later ->
                                later.separates() || later.target().filter(test).isPresent());
    }

    /** A cut keeps the size of its orbit, since it would do as well at any other. */
    private Affine[] elements(State guess, boolean cut) {
        double[] values = frame.elements(guess.z(), PositionAngleType.TRUE);
        double axis = values[Equinoctial.LOG_AXIS];
        return joined(
                joined(
                        new Affine[] {cut ? Affine.constant(axis) : program.variable(axis, 1)},
                        program.pair(values[Equinoctial.EX], values[Equinoctial.EY], 1)),
                program.pair(values[Equinoctial.HX], values[Equinoctial.HY], 1));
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

    private Function<double[], MeanPath.Stretch> cell(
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
            double[] inputs = Arrays.copyOf(guess, SLOW + 1);
            inputs[SLOW] = program.guess(length);
            DerivativeStructure[] free = MeanRates.oblateness(frame.mu(), oblateness, MeanRates.numbers(inputs));
            Arrays.setAll(change, i -> change[i] - free[i].getValue());
        }
        MeanForces.add(cursor, step, frame, mean, time, length, rows);
        ends.sweep(mean[Equinoctial.LOG_AXIS], length);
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
        Affine[] shadow = shadow(mean, time);
        DerivativeStructure[] dark = MeanRates.numbers(
                Arrays.stream(shadow).mapToDouble(program::guess).toArray());
        double[] dwells = new double[MeanRates.STATIONS];
        DerivativeStructure[] e = MeanRates.numbers(guess);
        Arrays.setAll(
                dwells,
                k -> MeanRates.dwell(k, e[Equinoctial.EX], e[Equinoctial.EY]).getValue()
                        * (dark.length > 0
                                ? MeanRates.light(k, dark[0], dark[1], dark[2]).getValue()
                                : 1));
        Vector3D[] wanted = MeanRates.leastDeltaVs(frame.mu(), guess, dwells, change);
        double used = phase.mode() == Mode.THRUST
                ? 1
                : Math.min(
                        1, Arrays.stream(wanted).mapToDouble(Vector3D::getNorm).sum() / capacity);
        Affine left =
                arcs.mass(cursor, step, mass - Math.min(0.5 * mass, used * engine.massFlow() * program.guess(length)));
        int massRow = program.row(name + ": mass", full.minus(left), mass);
        cursor.state[Flow.MASS] = left;
        Affine[] geometry = joined(new Affine[] {length, mean[Equinoctial.EX], mean[Equinoctial.EY]}, shadow);
        Affine middle = full.plus(left).times(0.5);
        List<Station> stations = new ArrayList<>();
        for (int k = 0; k < dwells.length; k++) {
            Station station =
                    new Station(cursor, name, k, geometry, dwells[k] * program.guess(length), phase.duration());
            station.steer(
                    maker,
                    phase.mode(),
                    wanted[k].scalarMultiply(1 / (capacity * dwells[k])),
                    capacity / dwells.length);
            station.push(frame.mu(), engine, mean, middle, rows, massRow);
            stations.add(station);
        }
        return values -> new MeanPath.Stretch(
                length.at(values),
                Arrays.stream(before).mapToDouble(part -> part.at(values)).toArray(),
                Arrays.stream(after).mapToDouble(part -> part.at(values)).toArray(),
                DoubleStream.concat(
                                Arrays.stream(rows).mapToDouble(row -> values[row]),
                                DoubleStream.of(ends.longitudeCostate(values), values[massRow]))
                        .toArray(),
                stations.stream()
                        .mapToDouble(station -> station.throttle(values))
                        .toArray(),
                stations.stream().mapToDouble(station -> station.excess(values)).sum()
                        * engine.thrust()
                        / middle.at(values));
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
