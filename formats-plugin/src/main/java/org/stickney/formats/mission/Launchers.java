package org.stickney.formats.mission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.stickney.api.mission.Launcher;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Quantities;

/** Reads and writes a mission's {@code launcher}. */
final class Launchers {

    /** The column of the table that a plain list is held as. */
    private static final String VALUES = "values";

    private Launchers() {}

    /** A word alone is the name of a built-in one. */
    static Launcher read(Value value) {
        if (value.node() instanceof Node.Scalar) {
            return Launcher.named(value.text().strip());
        }
        Map<String, Value> entries = value.entries(Words::fold);
        String model = Optional.ofNullable(entries.remove("model"))
                .flatMap(entry -> entry.attempt(Value::text))
                .map(String::strip)
                .orElse(Launcher.CURVE);
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (String key : List.copyOf(entries.keySet())) {
            Value entry = Objects.requireNonNull(entries.get(key));
            if (entry.node() instanceof Node.Sequence) {
                parameters.put(
                        key, new Parameter.Table(Map.of(VALUES, entry.list(cell -> Quantities.parse(cell.text())))));
                entries.remove(key);
            }
        }
        parameters.putAll(MissionDocument.parameters(entries));
        return new Launcher(model, parameters);
    }

    /** A launcher sets the velocity with which a body is left. */
    static List<Step> launched(List<Step> timeline) {
        List<Step> steps = new ArrayList<>(timeline);
        if (!steps.isEmpty()
                && steps.get(0) instanceof Step.Depart depart
                && depart.place() instanceof Place.AtBody at) {
            steps.set(0, new Step.Depart(new Place.AtBody(at.body(), Place.Match.POSITION), depart.timing()));
        }
        return steps;
    }

    static Node write(Launcher launcher) {
        MappingBuilder out = new MappingBuilder().put("model", launcher.model());
        launcher.parameters().forEach((key, parameter) -> out.put(key, CanonicalMission.parameter(parameter)));
        return out.build();
    }
}
