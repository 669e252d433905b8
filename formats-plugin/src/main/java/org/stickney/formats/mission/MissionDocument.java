package org.stickney.formats.mission;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.Oblateness;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.io.MissionFile;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Drag;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Launcher;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.SolarPressure;
import org.stickney.api.mission.Stage;
import org.stickney.api.mission.Step;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.JsonText;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Quantities;

/** A mission, with the document that it was read from. */
public record MissionDocument(Mission mission, Node root) implements MissionFile {

    static final int FORMAT = 1;

    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "objective",
            "gravity",
            "indirect-terms",
            "bodies",
            "mass",
            "launcher",
            "drag",
            "solar-pressure",
            "engines",
            "stages",
            "timeline");
    private static final String UNTITLED = "Untitled";
    private static final int MAX_ENGINES = 100;
    private static final Pattern FILE_NAME_OR_DATE =
            Pattern.compile("\\.[A-Za-z]{3,}$|^\\d{1,4}([-/. ])(\\d\\d?|[A-Za-z]{3,9})\\1\\d{1,4}\\b");

    /** Reads a mission, or throws an {@link InputException} that lists its mistakes. */
    public static MissionDocument read(Node root) {
        return read(root, new Mistakes());
    }

    /** The same, after the mistakes that were found in the files that it names. */
    public static MissionDocument read(Node root, Mistakes mistakes) {
        if (!(root instanceof Node.Mapping mapping)) {
            throw new Mistake(root.at(), "not a mission: a mission has the keys format, objective, gravity, timeline");
        }
        refuseOtherDocuments(new Value(root, "", new Mistakes()), mapping);
        try {
            return new MissionDocument(mission(new Value(root, "", mistakes)), root);
        } catch (MissionException e) {
            throw Locator.locate(root, e);
        }
    }

    @Override
    public InputException locate(MissionException mistake) {
        return Locator.locate(root, mistake);
    }

    /** In a solution or in another format every key could be wrong, and a list of them would hide the cause. */
    private static void refuseOtherDocuments(Value document, Node.Mapping mapping) {
        if (mapping.find("status").isPresent() && mapping.find("arcs").isPresent()) {
            throw document.mistake("this is a solution, not a mission");
        }
        mapping.find("format")
                .ifPresent(entry ->
                        document.child("format", entry.value()).attempt(value -> Numbers.formatVersion(value, FORMAT)));
        document.mistakes().throwIfAny();
    }

    private static Mission mission(Value document) {
        Fields fields = new Fields(document, KEYS);
        fields.required("format", Value::text);
        Optional<String> name =
                fields.optional("name", value -> value.node() instanceof Node.Empty ? UNTITLED : value.text());
        Optional<Objective> objective = fields.required("objective", value -> value.choice(Objective.values()));
        Optional<List<Body>> gravity = fields.required("gravity", Terms::bodies);
        Optional<Boolean> indirectTerms = fields.optional("indirect-terms", Value::flag);
        Optional<Map<Body, BodySettings>> bodies = fields.optional("bodies", MissionDocument::bodies);
        Optional<Double> mass = fields.optional("mass", Terms.quantity(Dimension.MASS));
        Optional<Launcher> launcher = fields.optional("launcher", Launchers::read);
        Optional<Drag> drag = fields.optional("drag", Surfaces::drag);
        Optional<SolarPressure> solarPressure = fields.optional("solar-pressure", Surfaces::solarPressure);
        Optional<Map<String, Engine>> engines = fields.optional("engines", MissionDocument::engines);
        Steps steps = new Steps(engineNames(document.node()));
        Optional<Map<String, Stage>> stages = fields.optional("stages", new Stages(steps)::read);
        Optional<List<Step>> timeline = fields.required("timeline", steps::timeline);
        document.mistakes().throwIfAny();
        return new Mission(
                name.orElse(UNTITLED),
                objective.orElseThrow(),
                gravity.orElseThrow(),
                indirectTerms.orElse(true),
                bodies.orElse(Map.of()),
                unboxed(mass),
                engines.orElse(Map.of()),
                launcher.isPresent() ? Launchers.launched(timeline.orElseThrow()) : timeline.orElseThrow(),
                Optional.of(JsonText.compact(document.node())),
                stages.orElse(Map.of()),
                drag,
                solarPressure,
                launcher);
    }

    private static Map<Body, BodySettings> bodies(Value value) {
        Map<Body, BodySettings> bodies = new LinkedHashMap<>();
        value.entries(key -> Terms.body(key).name())
                .forEach((name, entry) -> entry.attempt(given -> bodySettings(Body.of(name), given))
                        .ifPresent(settings -> bodies.put(Body.of(name), settings)));
        return bodies;
    }

    private static BodySettings bodySettings(Body body, Value value) {
        Fields fields = new Fields(
                value,
                List.of("mu", "radius", "min-altitude", "j2", "harmonics", "orbit", "states", "tle", "perturbed"));
        return new BodySettings(
                unboxed(fields.optional("mu", Terms.quantity(Dimension.GRAVITATIONAL_PARAMETER))),
                unboxed(fields.optional("radius", Terms.quantity(Dimension.LENGTH))),
                fields.optional("min-altitude", Terms.quantity(Dimension.LENGTH))
                        .orElse(0.0),
                fields.optional("j2", given -> j2(body, given)).orElse(0.0),
                fields.optional("orbit", BodyOrbits::read).flatMap(orbit -> orbit),
                fields.optional("states", StateRows::read).flatMap(states -> states),
                fields.optional("harmonics", given -> GravityFields.read(body, given))
                        .flatMap(field -> field),
                fields.optional("tle", ElementSets::read).flatMap(set -> set),
                fields.optional("perturbed", Value::flag));
    }

    /** A number, or a flag that asks for the built-in one. */
    private static double j2(Body body, Value value) {
        if (value.text().chars().anyMatch(Character::isDigit)) {
            return Terms.quantity(Dimension.NONE).apply(value);
        }
        return value.flag() ? value.parse(text -> Oblateness.j2(body)) : 0;
    }

    /** Includes engines that have mistakes, so that the steps which use them are not blamed too. */
    private static Set<String> engineNames(Node root) {
        Set<String> names = new LinkedHashSet<>();
        for (Node.Entry entry : ((Node.Mapping) root).entries()) {
            if (Words.nearest(entry.key(), List.of("engines")).isPresent()
                    && entry.value() instanceof Node.Mapping engines) {
                engines.keys().forEach(name -> names.add(name.strip()));
                if (names.size() > MAX_ENGINES) {
                    throw new Mistake(entry.at(), "engines: there are more than the limit of " + MAX_ENGINES);
                }
            }
        }
        return names;
    }

    private static Map<String, Engine> engines(Value value) {
        Map<String, Engine> engines = new LinkedHashMap<>();
        value.entries(String::strip)
                .forEach((name, entry) ->
                        entry.attempt(MissionDocument::engine).ifPresent(engine -> engines.put(name, engine)));
        return engines;
    }

    private static Engine engine(Value value) {
        Map<String, Value> entries = value.entries(Words::fold);
        String model = Optional.ofNullable(entries.remove("model"))
                .flatMap(entry -> entry.attempt(Value::text))
                .map(String::strip)
                .orElse("constant");
        // A model may have a parameter of this name, but none that is a range.
        Optional<Value> limits = Optional.ofNullable(entries.get("propellant"))
                .filter(entry -> entry.node() instanceof Node.Mapping range
                        && (range.find("min").isPresent() || range.find("max").isPresent()));
        limits.ifPresent(entry -> entries.remove("propellant"));
        return new Engine(
                model,
                parameters(entries),
                limits.flatMap(entry -> entry.attempt(Terms.bounds(Dimension.MASS)))
                        .orElse(Bounds.FREE));
    }

    static Map<String, Parameter> parameters(Map<String, Value> entries) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        entries.forEach((key, entry) ->
                entry.attempt(MissionDocument::parameter).ifPresent(parameter -> parameters.put(key, parameter)));
        return parameters;
    }

    private static Parameter parameter(Value value) {
        if (value.node() instanceof Node.Mapping) {
            Map<String, List<Parameter.Quantity>> columns = new LinkedHashMap<>();
            value.entries(Words::fold)
                    .forEach((name, column) -> columns.put(name, column.list(cell -> Quantities.parse(cell.text()))));
            return new Parameter.Table(columns);
        }
        String text = value.text();
        return Quantities.beginsWithNumber(text)
                        && !FILE_NAME_OR_DATE.matcher(text).find()
                        && !isDate(text)
                ? Quantities.parse(text)
                : new Parameter.Text(text);
    }

    /** Eight digits alone are a date in ISO 8601, but here a number. */
    private static boolean isDate(String text) {
        try {
            Dates.parse(text);
            return !text.strip().matches("[\\d.]+");
        } catch (InputException e) {
            return false;
        }
    }

    private static OptionalDouble unboxed(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
