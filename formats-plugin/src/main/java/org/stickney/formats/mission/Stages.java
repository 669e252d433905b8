package org.stickney.formats.mission;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Stage;
import org.stickney.api.mission.Step;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;

/**
 * Reads the stages, and the steps that jettison them.
 *
 * @param steps knows the names of the engines
 */
record Stages(Steps steps) {
    static final List<String> JETTISON_KEYS = List.of("stage", "engine", "around", "orbit");

    private static final List<String> KEYS =
            List.of("engines", "propellant", "dry-mass", "dry-per-propellant", "dry-per-thrust");
    private static final int MAX_STAGES = 100;

    Map<String, Stage> read(Value value) {
        Map<String, Value> entries = value.entries(String::strip);
        if (entries.size() > MAX_STAGES) {
            throw value.mistake("there are more than the limit of " + MAX_STAGES);
        }
        Map<String, Stage> stages = new LinkedHashMap<>();
        entries.forEach((name, entry) -> entry.attempt(this::stage).ifPresent(stage -> stages.put(name, stage)));
        return stages;
    }

    private Stage stage(Value value) {
        Fields fields = new Fields(value, KEYS);
        return new Stage(
                fields.optional("engines", this::engines).orElse(List.of()),
                fields.optional("propellant", Terms.bounds(Dimension.MASS)).orElse(Bounds.FREE),
                fields.optional("dry-mass", Terms.quantity(Dimension.MASS)).orElse(0.0),
                fields.optional("dry-per-propellant", Terms.quantity(Dimension.NONE))
                        .orElse(0.0),
                fields.optional("dry-per-thrust", Terms.quantity(Dimension.NONE))
                        .orElse(0.0));
    }

    private List<String> engines(Value value) {
        if (value.node() instanceof Node.Scalar) {
            return List.of(steps.engine(value));
        }
        if (value.items().isEmpty()) {
            throw value.mistake("is empty; leave it out for a stage that feeds every engine");
        }
        return value.list(steps::engine);
    }

    Step jettison(Fields fields) {
        fields.needs("engine", "orbit");
        fields.needs("orbit", "around");
        fields.needs("around", "orbit");
        if (fields.has("orbit") && !fields.mentions("engine")) {
            fields.report(
                    "orbit",
                    "needs 'engine' beside it; to leave a stage there with no burn of its own, reach that orbit first");
        }
        Optional<String> engine = fields.optional("engine", steps::engine);
        Optional<Body> around = fields.optional("around", Terms::body);
        Optional<Place.OnOrbit> orbit =
                fields.optional("orbit", value -> Targets.orbit(around.orElse(Body.SUN), value));
        return new Step.Jettison(
                fields.required("stage", value -> value.text().strip()).orElse(""),
                engine.flatMap(name -> orbit.map(end -> new Step.Jettison.Disposal(name, end))));
    }
}
