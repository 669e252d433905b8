package org.stickney.optimizer.ocp;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Stage;
import org.stickney.api.mission.Step;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/** The tanks and stages of a mission, with their engines' masses and their disposals worked out. */
public final class Stack {
    private final Problem problem;
    private final Map<String, Tank> tanks = new LinkedHashMap<>();
    private final Map<Integer, Disposal> disposals = new HashMap<>();
    private final List<Optional<Tank>> feeders;

    /**
     * One stage.
     *
     * @param fixedMass what its dry mass has apart from the propellant's share
     * @param leaves the step that jettisons it, or the number of steps
     */
    public record Tank(String name, Stage stage, double fixedMass, int leaves) {
        /**
         * Its mass when it has given some propellant, and keeps enough for a burn of its own at a mass ratio. A burn
         * that its tank could not be built for gets a hundred times the mass.
         */
        public double mass(double given, double ratio) {
            double share = stage.dryPerPropellant();
            return ratio * (fixedMass + share * given) / Math.max(0.01, 1 - share * (ratio - 1));
        }
    }

    Stack(Problem problem) {
        this.problem = problem;
        Mission mission = problem.mission();
        Map<String, Integer> leaving = new HashMap<>();
        for (int step = 0; step < problem.steps(); step++) {
            if (problem.step(step) instanceof Step.Jettison jettison) {
                int index = step;
                leaving.put(jettison.stage(), step);
                jettison.disposal().ifPresent(disposal -> disposals.put(index, bind(index, disposal)));
            }
        }
        mission.stages().forEach((name, stage) -> {
            double engines = stage.engines().stream()
                    .mapToDouble(engine -> engineMass(name, stage, engine))
                    .sum();
            tanks.put(
                    name,
                    new Tank(name, stage, stage.dryMass() + engines, leaving.getOrDefault(name, problem.steps())));
        });
        feeders = IntStream.range(0, problem.steps())
                .mapToObj(step -> mission.stageAt(step).map(tanks::get))
                .toList();
        checkMass();
    }

    private Disposal bind(int step, Step.Jettison.Disposal disposal) {
        String path = problem.path(step);
        Body body = disposal.orbit().around();
        if (!problem.gravity(step).contains(body)) {
            throw new MissionException(path + ".around", body + " must attract here; add it to gravity");
        }
        double exhaust = problem.toolkit()
                .thruster(problem.mission(), disposal.engine())
                .exhaustVelocity()
                .orElseThrow(() -> new MissionException(
                        path + ".engine", "a stage's own burn needs an engine whose exhaust velocity is constant"));
        return new Disposal(problem.bodies(), disposal.orbit(), exhaust, path + ".orbit");
    }

    /** What an engine adds to the dry mass of a stage. */
    public double engineMass(String name, Stage stage, String engine) {
        if (stage.dryPerThrust() == 0 || !stage.feeds(engine)) {
            return 0;
        }
        Thruster thruster = problem.toolkit().thruster(problem.mission(), engine);
        if (!thruster.isConstant()) {
            throw new MissionException(
                    "stages." + name + ".dry-per-thrust", "the thrust of '" + engine + "' varies; give a dry-mass");
        }
        Expansion thrust = new Expansion();
        thruster.evaluate(0, new double[3], thrust, new Expansion());
        return stage.dryPerThrust() * thrust.value() / Constants.G0_STANDARD_GRAVITY;
    }

    private void checkMass() {
        double least = problem.graph().reserve(0);
        for (Tank tank : tanks.values()) {
            double load = Math.max(0, tank.stage().propellant().min());
            least += load + tank.mass(load, 1);
            if (least >= problem.initialMass()) {
                throw new MissionException(
                        "stages." + tank.name(),
                        String.format(
                                Locale.ROOT,
                                "the drops and the stages so far weigh at least %.6g kg, and the mass is %.6g kg",
                                least,
                                problem.initialMass()));
            }
            boolean used = disposals.containsKey(tank.leaves())
                    || IntStream.range(0, problem.steps())
                            .anyMatch(step -> problem.engine(step).isPresent()
                                    && feeder(step).equals(Optional.of(tank)));
            if (load > 0 && !used) {
                throw new MissionException("stages." + tank.name() + ".propellant", "no step burns it");
            }
        }
    }

    public List<Tank> tanks() {
        return List.copyOf(tanks.values());
    }

    /** Those that are still attached after a step. */
    public List<Tank> attached(int step) {
        return tanks.values().stream().filter(tank -> tank.leaves() > step).toList();
    }

    public Tank jettisoned(int step) {
        return Objects.requireNonNull(tanks.get(((Step.Jettison) problem.step(step)).stage()));
    }

    /** The stage that a step's loss of mass is booked to. What separates is not propellant. */
    public Optional<Tank> feeder(int step) {
        return problem.step(step) instanceof Step.Separation ? Optional.empty() : feeders.get(step);
    }

    public Optional<Disposal> disposal(int step) {
        return Optional.ofNullable(disposals.get(step));
    }

    /**
     * About what the stages weigh just after the payload's release, exactly so if one stage is left.
     *
     * @param given the propellant that each has given so far
     * @param deltaV what each later step delivers
     */
    public double keptAtRelease(int release, ToDoubleFunction<Tank> given, IntToDoubleFunction deltaV) {
        double exponent = 0;
        for (int step = release + 1; step < problem.steps(); step++) {
            double exhaust = problem.thruster(step)
                    .map(thruster -> thruster.exhaustVelocity().orElse(Double.POSITIVE_INFINITY))
                    .orElse(Double.POSITIVE_INFINITY);
            exponent += deltaV.applyAsDouble(step) / exhaust;
        }
        double ratio = Math.exp(exponent);
        return Math.max(
                1e-4 * problem.initialMass(),
                ratio * problem.graph().reserve(release)
                        + attached(release).stream()
                                .mapToDouble(tank -> tank.mass(given.applyAsDouble(tank), ratio))
                                .sum());
    }
}
