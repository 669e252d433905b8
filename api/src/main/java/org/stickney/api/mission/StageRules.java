package org.stickney.api.mission;

import static org.stickney.api.mission.MissionRules.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules on stages, and on the steps that part from them. */
record StageRules(MissionRules mission) {
    static Optional<String> stageAt(Map<String, Stage> stages, List<Step> timeline, int step) {
        Optional<String> engine = engine(timeline.get(step));
        return attached(stages, timeline, step)
                .filter(name -> stages.containsKey(name)
                        && engine.map(stages.get(name)::feeds).orElse(true))
                .findFirst();
    }

    /** In the order of their use. */
    private static Stream<String> attached(Map<String, Stage> stages, List<Step> timeline, int step) {
        if (stages.isEmpty()) {
            return Stream.empty();
        }
        List<String> gone = jettisoned(timeline.subList(0, step));
        return Stream.concat(jettisoned(timeline).stream(), stages.keySet().stream())
                .filter(name -> !gone.contains(name));
    }

    private static List<String> jettisoned(List<Step> steps) {
        return steps.stream()
                .filter(Step.Jettison.class::isInstance)
                .map(step -> ((Step.Jettison) step).stage())
                .toList();
    }

    private static Optional<String> engine(Step step) {
        if (step instanceof Step.Flyby flyby) {
            return flyby.impulse().flatMap(Step.Impulse::engine);
        }
        if (step instanceof Step.Impulse impulse) {
            return impulse.engine();
        }
        if (step instanceof Step.Impulses impulses) {
            return impulses.engine();
        }
        return step instanceof Step.Powered powered ? Optional.of(powered.engine()) : Optional.empty();
    }

    /** Each throws its first mistake. */
    List<Runnable> all() {
        List<Runnable> rules = new ArrayList<>();
        mission.stages().forEach((name, stage) -> rules.add(() -> checkStage("stages." + name, stage)));
        IntStream.range(0, mission.timeline().size()).forEach(index -> rules.add(() -> checkStep(index)));
        return rules;
    }

    private void checkStage(String path, Stage stage) {
        require(mission.mass().isPresent(), path, "a stage needs the mission to have a mass");
        for (String engine : stage.engines()) {
            require(mission.engines().containsKey(engine), path + ".engines", "unknown engine '" + engine + "'");
        }
        require(
                Set.copyOf(stage.engines()).size() == stage.engines().size(),
                path + ".engines",
                "names an engine twice");
        require(stage.propellant().max() > 0, path + ".propellant", "must be greater than zero");
        require(stage.dryMass() >= 0 && Double.isFinite(stage.dryMass()), path + ".dry-mass", "must not be negative");
        requireShare(stage.dryPerPropellant(), path + ".dry-per-propellant");
        requireShare(stage.dryPerThrust(), path + ".dry-per-thrust");
        require(
                stage.dryPerThrust() == 0 || !stage.engines().isEmpty(),
                path + ".dry-per-thrust",
                "needs engines, the list of those whose thrust counts");
    }

    private static void requireShare(double value, String path) {
        require(value >= 0 && Double.isFinite(value), path, "must not be negative");
    }

    private void checkStep(int index) {
        List<Step> timeline = mission.timeline();
        Step step = timeline.get(index);
        String path = "timeline." + index + "." + step.kind();
        boolean released = timeline.subList(0, index).contains(new Step.Release());
        if (step instanceof Step.Jettison jettison) {
            checkJettison(path, jettison, index);
        } else if (step instanceof Step.Release) {
            require(!released, path, "the payload is already released; use drop for other masses");
            require(
                    mission.objective() == Objective.MAX_MASS,
                    path,
                    "the payload's mass is what max-mass maximises; under another objective, drop a given mass");
            require(
                    !jettisoned(timeline).containsAll(mission.stages().keySet()),
                    path,
                    "needs a stage that is never jettisoned, for the payload to leave");
        } else if (released && engine(step).isPresent()) {
            require(
                    stageAt(mission.stages(), timeline, index).isPresent(),
                    path + ".engine",
                    "the payload is gone, and no stage that is left feeds this engine");
        }
    }

    private void checkJettison(String path, Step.Jettison jettison, int index) {
        Map<String, Stage> stages = mission.stages();
        Stage stage = stages.get(jettison.stage());
        if (stage == null) {
            throw new MissionException(
                    path + ".stage",
                    "unknown stage '" + jettison.stage() + "'; the mission has "
                            + (stages.isEmpty() ? "none" : String.join(", ", stages.keySet())));
        }
        require(
                !jettisoned(mission.timeline().subList(0, index)).contains(jettison.stage()),
                path + ".stage",
                "is already jettisoned");
        jettison.disposal().ifPresent(disposal -> {
            mission.checkEngine(path, disposal.engine());
            require(stage.feeds(disposal.engine()), path + ".engine", "is not one that the stage feeds");
            require(
                    mission.objective() == Objective.MAX_MASS,
                    path + ".engine",
                    "a stage's own burn needs max-mass, since nothing else puts a price on its propellant");
            checkOrbit(path + ".orbit", disposal.orbit());
        });
    }

    private static void checkOrbit(String path, Place.OnOrbit orbit) {
        Set<OrbitElement> given = orbit.elements().keySet();
        List<Bounds> low = bounds(orbit, OrbitElement.PERIAPSIS_ALTITUDE, OrbitElement.PERIAPSIS_RADIUS);
        List<Bounds> high = bounds(orbit, OrbitElement.APOAPSIS_ALTITUDE, OrbitElement.APOAPSIS_RADIUS);
        require(
                low.size() == 1
                        && !low.get(0).isFree()
                        && high.size() <= 1
                        && given.size() == 1 + high.size()
                        && orbit.traits().isEmpty(),
                path,
                "a stage's own burn takes the altitude or radius of a periapsis, perhaps that of an apoapsis, and no"
                        + " other element; for any other orbit, reach it before the jettison");
        require(
                high.isEmpty() || low.get(0).isFixed(),
                path,
                "with an apoapsis the periapsis must be one value, since the second impulse is made there");
    }

    private static List<Bounds> bounds(Place.OnOrbit orbit, OrbitElement... elements) {
        return Stream.of(elements)
                .filter(orbit.elements()::containsKey)
                .map(orbit::bounds)
                .toList();
    }
}
