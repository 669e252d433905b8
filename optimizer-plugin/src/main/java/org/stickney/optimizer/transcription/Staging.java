package org.stickney.optimizer.transcription;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.mission.Bounds;
import org.stickney.api.solution.Sensitivity;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Disposal;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Stack;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * The propellant that each stage gives and each engine burns, and the conditions where stages and the payload leave. A stage's propellant
 * is a sum of differences of the mass, so its price is a jump of the mass costate at the ends of its steps.
 */
final class Staging {
    /** The share of the mass at departure that must be left of what is not a stage. */
    private static final double REMNANT = 1e-6;

    private final Cursor cursor;
    private final Nodes nodes;
    private final Trajectory guess;
    private final Problem problem;
    private final Stack stack;
    private final Program program;
    private final Map<Stack.Tank, Affine> given = new HashMap<>();
    private final Map<String, Affine> burned = new LinkedHashMap<>();
    private @Nullable Affine payload;

    Staging(Cursor cursor, Nodes nodes, Trajectory guess) {
        this.cursor = cursor;
        this.nodes = nodes;
        this.guess = guess;
        problem = cursor.problem;
        stack = problem.stack();
        program = cursor.program;
    }

    /** Books what a step has burned. The departure only sets the mass. */
    void book(int step, Affine massBefore) {
        if (step > 0) {
            stack.feeder(step).ifPresent(tank -> given.merge(tank, massBefore.minus(mass()), Affine::plus));
            problem.engine(step).ifPresent(engine -> burned.merge(engine, massBefore.minus(mass()), Affine::plus));
        }
    }

    private Affine mass() {
        return cursor.state[Flow.MASS];
    }

    private Affine given(Stack.Tank tank) {
        return given.getOrDefault(tank, Affine.ZERO);
    }

    /** Changes the mass if the node is a jettison or the release. */
    void separate(Piece.Node node) {
        int step = node.step();
        if (problem.activity(step).separation() == Activity.Separation.JETTISON) {
            Stack.Tank tank = stack.jettisoned(step);
            Affine shed = stack.disposal(step)
                    .map(disposal -> selfDisposing(step, tank, disposal))
                    .orElseGet(() -> dryMass(tank, given(tank)));
            double left = Math.max(program.guess(mass().minus(shed)), 0.01 * program.guess(mass()));
            Affine after = program.variable(left, left);
            program.row(problem.name(step) + ": mass", mass().minus(shed).minus(after), left);
            cursor.state[Flow.MASS] = after;
        } else if (problem.activity(step).separation() == Activity.Separation.RELEASE) {
            double kept = node.after().mass() > 0
                    ? node.after().mass()
                    : stack.keptAtRelease(step, tank -> program.guess(given(tank)), this::guessedDeltaV);
            Affine after = program.variable(kept, kept);
            payload = mass().minus(after);
            program.row(problem.name(step) + ": a payload", payload, problem.initialMass(), remnant());
            cursor.state[Flow.MASS] = after;
        }
    }

    private Bounds remnant() {
        return Bounds.atLeast(REMNANT * problem.initialMass());
    }

    private double guessedDeltaV(int step) {
        return guess.pieces().stream()
                .filter(piece -> piece.step() == step)
                .mapToDouble(Trajectory::deltaV)
                .sum();
    }

    /** Also holds the stage's whole propellant within its limits. */
    private Affine dryMass(Stack.Tank tank, Affine propellant) {
        String path = "stages." + tank.name();
        limit(path, "stage '" + tank.name() + "'", propellant, tank.stage().propellant());
        return nodes.mass(path + ".dry-mass", tank.fixedMass())
                .plus(tank.stage().dryPerPropellant(), propellant);
    }

    private void limit(String path, String owner, Affine propellant, Bounds asked) {
        Bounds limits = asked.min() > 0 ? asked : Bounds.atMost(asked.max());
        if (!limits.isFree() && !propellant.isConstant()) {
            double scale = limits.hasMax() ? Math.min(limits.max(), problem.initialMass()) : problem.initialMass();
            int row = program.row("the propellant of " + owner, propellant, scale, limits);
            cursor.prices.bound(path + ".propellant", Sensitivity.Per.KILOGRAM, row, limits);
        }
    }

    /** The mass of a stage with the propellant that it keeps. Each impulse is at least what its apsis needs. */
    private Affine selfDisposing(int step, Stack.Tank tank, Disposal disposal) {
        String name = problem.name(step) + ": the stage's own burn";
        Rv state = problem.bodies()
                .about(disposal.body(), cursor.guess(), cursor.guessedTime())
                .rv();
        double speed = state.r().getNorm() / state.timeScale(problem.bodies().mu(disposal.body()));
        Affine total = Affine.ZERO;
        for (int i = 0; i < disposal.apsides().size(); i++) {
            int impulse = i;
            Bounds apsis = disposal.apsides().get(i);
            Affine size =
                    program.variable(disposal.size(i, state), speed, apsis.isFixed() ? Bounds.FREE : Bounds.atLeast(0));
            if (apsis.hasMax()) {
                hold(
                        program.row(name, size, speed, Bounds.atLeast(0)),
                        disposal,
                        (r, v) -> disposal.braking(impulse, apsis.max(), r, v).negate());
            }
            if (apsis.hasMin()) {
                hold(
                        program.row(name, size, speed, Bounds.atLeast(0)),
                        disposal,
                        (r, v) -> disposal.braking(impulse, apsis.min(), r, v));
            }
            total = total.plus(size);
        }
        hold(
                program.row(
                        problem.name(step) + ": a closed orbit",
                        Affine.ZERO,
                        1,
                        Bounds.atMost(Disposal.MOST_ECCENTRIC * Disposal.MOST_ECCENTRIC)),
                disposal,
                (r, v) -> disposal.eccentricity(r, v).square());

        double exhaust = disposal.exhaustVelocity();
        double ratio = Math.exp(program.guess(total) / exhaust);
        double wet = tank.mass(program.guess(given(tank)), ratio);
        double scale = Math.max(wet, 0.01 * problem.initialMass());
        Affine kept = program.variable(wet - wet / ratio, scale);
        Affine dry = dryMass(tank, given(tank).plus(kept));
        program.add(new Formula(
                new Affine[] {dry, total},
                new int[] {program.row(name, kept.times(-1), scale)},
                in -> Cursor.outputs(in[1].divide(exhaust).expm1().multiply(in[0]))));
        return dry.plus(kept);
    }

    /** Adds a function of the position and velocity about the disposal's body to a row. */
    private void hold(
            int row,
            Disposal disposal,
            BiFunction<FieldVector3D<DerivativeStructure>, FieldVector3D<DerivativeStructure>, DerivativeStructure>
                    function) {
        UnaryOperator<DerivativeStructure[]> relative = cursor.relativeTo(disposal.body());
        program.add(new Formula(cursor.inputs(cursor.time), new int[] {row}, in -> {
            DerivativeStructure[] x = relative.apply(in);
            return Cursor.outputs(function.apply(Cursor.vector(x, 0), Cursor.vector(x, 3)));
        }));
    }

    /** Weighs the stages that are left at the end, and returns the mass that the mission delivers. */
    Affine close() {
        problem.mission()
                .engines()
                .forEach((name, engine) -> limit(
                        "engines." + name,
                        "engine '" + name + "'",
                        burned.getOrDefault(name, Affine.ZERO),
                        engine.propellant()));
        if (!stack.tanks().isEmpty()) {
            Affine rest = mass();
            for (Stack.Tank tank : stack.attached(problem.steps() - 1)) {
                rest = rest.minus(dryMass(tank, given(tank)));
            }
            String name = "the dry mass of the stages";
            if (payload == null) {
                program.row(name, rest, problem.initialMass(), remnant());
            } else {
                program.row(name, rest, program.guess(mass()));
            }
        }
        return payload == null ? mass() : payload;
    }
}
