package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.api.solution.Sensitivity;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Limit;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Stack;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.TargetNumber;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.Prices;

/**
 * What each number of a mission is worth at an extremal. By the envelope theorem that is the derivative of the
 * Lagrangian in the number, so nothing is solved again.
 */
public final class Sensitivities {
    private static final int QUADRATURE = 32;

    private final Problem problem;
    private final Trajectory extremal;
    private final Prices prices = new Prices(true);
    private final ShootingSystem system;
    private final double[] x;
    private final double[] values;
    private final List<Sensitivity> found = new ArrayList<>();

    private Sensitivities(Problem problem, Trajectory extremal) {
        this.problem = problem;
        this.extremal = extremal;
        system = new ShootingProblem(problem, extremal, () -> {}, prices, 1).system();
        x = system.startAtRoot();
        values = system.values(x);
    }

    public static List<Sensitivity> of(Problem problem, Trajectory extremal) {
        Sensitivities all = new Sensitivities(problem, extremal);
        all.addHeld();
        problem.mission().engines().keySet().forEach(all::addThrust);
        all.prices.limits.forEach(all::addLimit);
        all.prices.targets.forEach(all::addTarget);
        return all.found;
    }

    private void add(String path, Sensitivity.Per per, double payoffRate, OptionalDouble payoffCurvature) {
        double sign = problem.mission().objective() == Objective.MAX_MASS ? 1 : -1;
        double rate = sign * payoffRate * per.size() + 0.0;
        if (Double.isFinite(rate + payoffCurvature.orElse(0))) {
            found.add(new Sensitivity(
                    path,
                    per,
                    rate,
                    payoffCurvature.stream()
                            .map(value -> sign * value * per.size() * per.size())
                            .findAny()));
        }
    }

    private void add(String path, Sensitivity.Per per, double payoffRate) {
        add(path, per, payoffRate, OptionalDouble.empty());
    }

    /** The slack of a row that has a range is the slot before it. */
    private boolean binds(int row) {
        return system.isHeld(row - 1);
    }

    private void addHeld() {
        String launch = problem.path(0) + ".date";
        boolean launchPriced = !problem.schedule().dependsOnDate();
        for (Prices.Held held : prices.held) {
            boolean isLaunch = held.path().equals(launch);
            if ((held.bounds().isFixed() || binds(held.row())) && !(isLaunch && launchPriced)) {
                add(held.path() + side(held.bounds(), values[held.row() - 1]), held.per(), -values[held.row()]);
                launchPriced |= isLaunch;
            }
        }
        if (!launchPriced) {
            Curvature.along(system, x, prices.departure)
                    .ifPresent(curvature -> add(launch, Sensitivity.Per.DAY, 0, OptionalDouble.of(curvature)));
        }
    }

    private static String side(Bounds bounds, double value) {
        return bounds.isFixed() ? "" : value - bounds.min() < bounds.max() - value ? ".min" : ".max";
    }

    /** At a fixed exhaust velocity, the Hamiltonian's share that is due to thrust, integrated by Simpson's rule. */
    private void addThrust(String engine) {
        double sum = 0;
        boolean used = false;
        for (Piece.Phase phase : extremal.phases()) {
            int step = phase.step();
            if (phase.mode() != Mode.THRUST || !problem.engine(step).equals(Optional.of(engine))) {
                continue;
            }
            used = true;
            for (Cell cell : phase.cells()) {
                double[][] points = new double[QUADRATURE + 1][Flow.SIZE];
                Body centre = cell.state().centre();
                cell.flow(problem, step)
                        .sample(cell.start(), cell.duration(), cell.state().z(), points);
                double spacing = cell.duration() / QUADRATURE;
                for (int i = 0; i <= QUADRATURE; i++) {
                    State state = new State(centre, points[i]);
                    Problem.Performance output = problem.performance(step, state, cell.start() + i * spacing);
                    double gain = output.thrust()
                                    * cell.leverage(problem, step, state, cell.start() + i * spacing)
                                    / state.mass()
                            - output.massFlow() * points[i][Flow.MASS_COSTATE];
                    sum += (i % QUADRATURE == 0 ? 1 : 2 + 2 * (i % 2)) * gain * spacing / 3;
                }
            }
        }
        for (Stack.Tank tank : problem.stack().tanks()) {
            double weight = problem.stack().engineMass(tank.name(), tank.stage(), engine);
            used |= weight > 0;
            sum -= weight
                    * prices.held.stream()
                            .filter(held -> held.path().equals("stages." + tank.name() + ".dry-mass"))
                            .mapToDouble(held -> values[held.row()])
                            .sum();
        }
        if (used) {
            add("engines." + engine + ".thrust", Sensitivity.Per.PERCENT, sum);
        }
    }

    private void addLimit(Limit limit, List<Integer> rows) {
        if (rows.stream().anyMatch(this::binds)) {
            int step = IntStream.range(0, problem.steps())
                    .filter(i -> problem.limits(i).contains(limit))
                    .findFirst()
                    .orElseThrow();
            double sum = rows.stream().mapToDouble(row -> values[row]).sum();
            add(
                    limit.isFloor() ? "bodies." + limit.body() + ".min-altitude" : problem.path(step) + ".max-distance",
                    Sensitivity.Per.KILOMETRE,
                    (limit.isFloor() ? -sum : sum) / limit.distance());
        }
    }

    private void addTarget(int step, int[] rows) {
        for (TargetNumber number : problem.graph().target(step).numbers()) {
            price(step, rows, number)
                    .ifPresent(rate -> add(problem.path(step) + "." + number.key(), number.per(), rate));
        }
    }

    /**
     * The multipliers times the change of a target's binding rows when one of its numbers is nudged. It is empty if
     * the number does not bind, or if the nudge gives rows of another form, as at zero inclination.
     */
    private OptionalDouble price(int step, int[] rows, TargetNumber number) {
        Constraints own = problem.constraints(step).orElseThrow();
        Optional<Constraints> other =
                number.nudged(problem).filter(found -> names(found).equals(names(own)));
        if (other.isEmpty()) {
            return OptionalDouble.empty();
        }
        double[] before = evaluate(step, own);
        double[] after = evaluate(step, other.get());
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            Bounds bounds = own.rows().get(i).bounds();
            Bounds moved = other.get().rows().get(i).bounds();
            if (bounds.isFixed() || binds(rows[i])) {
                double shift = side(bounds, before[i]).equals(".max")
                        ? moved.max() - bounds.max()
                        : moved.min() - bounds.min();
                sum += values[rows[i]] * (after[i] - before[i] - shift);
            }
        }
        return sum == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / number.nudge());
    }

    private static List<String> names(Constraints constraints) {
        return constraints.rows().stream().map(Constraints.Row::name).toList();
    }

    private double[] evaluate(int step, Constraints constraints) {
        Piece.Node node = extremal.all(Piece.Node.class).stream()
                .filter(other -> other.step() == step)
                .findFirst()
                .orElseThrow();
        return problem.bodies()
                .about(constraints.centre(), node.after(), node.time())
                .rv()
                .rows(constraints, node.time());
    }
}
