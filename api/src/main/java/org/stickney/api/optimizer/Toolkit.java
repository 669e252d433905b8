package org.stickney.api.optimizer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stickney.api.ClassPath;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.condition.LaunchCurve;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.search.LegModel;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;

/**
 * The providers that one solve uses from start to end, whatever the host swaps meanwhile.
 *
 * @param legModels those that are added to an optimizer's own; one with the id of its own replaces that
 */
public record Toolkit(
        Ephemeris ephemeris,
        ArcPropagator propagator,
        Conics conics,
        ShootingSolver solver,
        List<ForceTerm> forces,
        List<ThrusterModel> thrusterModels,
        List<Condition> conditions,
        List<LegModel> legModels) {
    public Toolkit {
        forces = List.copyOf(forces);
        thrusterModels = List.copyOf(thrusterModels);
        conditions = List.copyOf(conditions);
        legModels = List.copyOf(legModels);
    }

    /** With no leg models but the optimizer's own. */
    public Toolkit(
            Ephemeris ephemeris,
            ArcPropagator propagator,
            Conics conics,
            ShootingSolver solver,
            List<ForceTerm> forces,
            List<ThrusterModel> thrusterModels,
            List<Condition> conditions) {
        this(ephemeris, propagator, conics, solver, forces, thrusterModels, conditions, List.of());
    }

    /** The providers that a framework would prefer, from the plug-ins on a plain class path. */
    public static Toolkit fromClassPath() {
        return new Toolkit(
                ClassPath.preferred(Ephemeris.class),
                ClassPath.preferred(ArcPropagator.class),
                ClassPath.preferred(Conics.class),
                ClassPath.preferred(ShootingSolver.class),
                ClassPath.all(ForceTerm.class),
                ClassPath.all(ThrusterModel.class),
                ClassPath.all(Condition.class),
                ClassPath.all(LegModel.class));
    }

    public Toolkit withEphemeris(Ephemeris other) {
        return new Toolkit(other, propagator, conics, solver, forces, thrusterModels, conditions, legModels);
    }

    /** This toolkit with the mission's own bodies in its ephemeris. An optimizer or a certifier begins with this. */
    public Toolkit forMission(Mission mission) {
        return withEphemeris(mission.ephemeris(
                ephemeris,
                (body, unflown) -> forces.stream()
                        .flatMap(term -> term.track(body, mission, unflown).stream())
                        .findFirst()
                        .orElseThrow(
                                () -> new MissionException("bodies." + body, "no installed force term can fly it"))));
    }

    /** The thruster for one of a mission's engines, from the first model that has its id. */
    public Thruster thruster(Mission mission, String name) {
        Engine engine = Objects.requireNonNull(mission.engines().get(name), name);
        return thrusterModels.stream()
                .filter(model -> model.id().equals(engine.model()))
                .findFirst()
                .orElseThrow(() -> new MissionException(
                        "engines." + name + ".model",
                        "unknown model '" + engine.model() + "'; installed: "
                                + thrusterModels.stream()
                                        .map(Provider::id)
                                        .sorted()
                                        .collect(Collectors.joining(", "))))
                .create(name, engine);
    }

    /** What the mission's launcher can do; empty if it has none. */
    public Optional<LaunchCurve> launchCurve(Mission mission) {
        return mission.launcher()
                .map(launcher -> conditions.stream()
                        .filter(condition -> condition.id().equals(launcher.model()))
                        .flatMap(condition -> condition.launch(launcher).stream())
                        .findFirst()
                        .orElseThrow(() -> new MissionException(
                                "launcher.model", "no launcher model '" + launcher.model() + "' is installed")));
    }

    /** The constraints of a {@code depart} or {@code reach}; empty if it may be anywhere. */
    public Optional<Constraints> constraints(Mission mission, int step) {
        Step.Target target = (Step.Target) mission.timeline().get(step);
        if (target.place() instanceof Place.Anywhere) {
            return Optional.empty();
        }
        String path = "timeline." + step + "." + target.kind();
        List<Condition> asked = conditions;
        if (target.place() instanceof Place.Custom custom) {
            path += ".condition";
            asked = conditions.stream()
                    .filter(condition -> condition.id().equals(custom.condition()))
                    .toList();
            if (asked.isEmpty()) {
                throw new MissionException(
                        path + ".id",
                        "unknown condition '" + custom.condition() + "'; installed: "
                                + conditions.stream().map(Provider::id).sorted().collect(Collectors.joining(", ")));
            }
        }
        for (Condition condition : asked) {
            Optional<Constraints> bound;
            try {
                bound = condition.bind(target.place(), mission, ephemeris);
            } catch (InputException e) {
                throw new MissionException(path, String.valueOf(e.getMessage()));
            }
            if (bound.isPresent()) {
                return bound;
            }
        }
        throw new MissionException(path, "no installed condition handles this target");
    }

    /** With one more condition, which is asked before the others. */
    public Toolkit withCondition(Condition condition) {
        List<Condition> more =
                Stream.concat(Stream.of(condition), conditions.stream()).toList();
        return new Toolkit(ephemeris, propagator, conics, solver, forces, thrusterModels, more, legModels);
    }

    /** With one more force. */
    public Toolkit withForce(ForceTerm term) {
        List<ForceTerm> more = Stream.concat(forces.stream(), Stream.of(term)).toList();
        return new Toolkit(ephemeris, propagator, conics, solver, more, thrusterModels, conditions, legModels);
    }

    /** With one more model, which comes before any other of its id. */
    public Toolkit withThrusterModel(ThrusterModel model) {
        List<ThrusterModel> more =
                Stream.concat(Stream.of(model), thrusterModels.stream()).toList();
        return new Toolkit(ephemeris, propagator, conics, solver, forces, more, conditions, legModels);
    }

    /** With one more model of a leg. */
    public Toolkit withLegModel(LegModel model) {
        List<LegModel> more =
                Stream.concat(Stream.of(model), legModels.stream()).toList();
        return new Toolkit(ephemeris, propagator, conics, solver, forces, thrusterModels, conditions, more);
    }
}
