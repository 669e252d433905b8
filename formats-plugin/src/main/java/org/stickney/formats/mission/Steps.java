package org.stickney.formats.mission;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Numbers;

/**
 * Reads a timeline.
 *
 * @param engines the names of the mission's engines
 */
record Steps(Set<String> engines) {

    static final List<String> KINDS = List.of(
            "depart",
            "reach",
            "coast",
            "burn",
            "cruise",
            "impulse",
            "impulses",
            "drop",
            "stay",
            "flyby",
            "jettison",
            "release");

    private static final int MAX_STEPS = 1000;

    /** A step's kind and settings, with {@code - coast} standing for {@code - coast: {}}. */
    static Optional<Node.Entry> kindAndSettings(Node step) {
        if (step instanceof Node.Scalar word) {
            return Optional.of(new Node.Entry(word.at(), word.text(), new Node.Empty(word.at())));
        }
        return step instanceof Node.Mapping mapping && mapping.entries().size() == 1
                ? Optional.of(mapping.entries().get(0))
                : Optional.empty();
    }

    List<Step> timeline(Value value) {
        int size = value.items().size();
        if (size > MAX_STEPS) {
            throw value.mistake("has " + size + " steps, more than the limit of " + MAX_STEPS);
        }
        return Arrivals.resolve(value.items(), value.list(this::step));
    }

    private Step step(Value item) {
        Node.Entry entry = kindAndSettings(item.node()).orElseThrow(() -> notOneStep(item));
        String kind = Words.fold(entry.key());
        Value settings = item.child(kind, entry.value());
        return switch (kind) {
            case "depart", "reach" -> target(kind, new Fields(settings, Targets.KEYS));
            case "flyby" ->
                flyby(new Fields(
                        settings, List.of("body", "min-altitude", "altitude", "impulse", "engine", "date", "elapsed")));
            case "coast" -> new Step.Coast(span(timed(settings)));
            case "stay" -> new Step.Stay(span(timed(settings)));
            case "burn" -> burn(timed(settings, "engine", "throttle", "steering"));
            case "cruise" -> cruise(timed(settings, "engine", "throttle", "revolutions", "steering", "shadow"));
            case "impulse" -> impulse(new Fields(settings, List.of("engine", "steering", "around")));
            case "impulses" -> impulses(timed(settings, "engine"));
            case "drop" -> drop(new Fields(settings, List.of("mass")));
            case "jettison" -> new Stages(this).jettison(new Fields(settings, Stages.JETTISON_KEYS));
            case "release" -> {
                settings.entries(Words::fold)
                        .values()
                        .forEach(key -> key.report("a release has no keys; the payload's mass is found"));
                yield new Step.Release();
            }
            default -> throw item.mistake(Words.unknown("step", entry.key(), KINDS));
        };
    }

    private static Mistake notOneStep(Value item) {
        if (item.node() instanceof Node.Mapping mapping && mapping.entries().size() > 1) {
            Node.Entry second = mapping.entries().get(1);
            String fix = KINDS.contains(Words.fold(second.key()))
                    ? "put '- ' before it"
                    : "indent it under " + Words.quote(mapping.keys().get(0));
            return new Mistake(
                    second.at(),
                    item.path() + ": a step has one key, but " + Words.quote(second.key()) + " is a second; " + fix);
        }
        return item.expected("a step, such as 'coast: {}'");
    }

    private static Step target(String kind, Fields fields) {
        return kind.equals("depart")
                ? new Step.Depart(Targets.place(fields), Targets.timing(fields))
                : new Step.Reach(Targets.place(fields), Targets.timing(fields));
    }

    private Step flyby(Fields fields) {
        Optional<String> engine = fields.optional("engine", this::engine);
        boolean powered = fields.optional("impulse", value -> {
                    if (!value.flag() && engine.isPresent()) {
                        throw value.mistake("is false, but the flyby has an engine");
                    }
                    return value.flag();
                })
                .orElse(engine.isPresent());
        Bounds altitude =
                fields.optional("altitude", Terms.bounds(Dimension.LENGTH)).orElse(Bounds.FREE);
        if (altitude.hasMin()) {
            fields.excludes("altitude", List.of("min-altitude"), "each gives the least altitude");
            if (altitude.min() < 0) {
                fields.report("altitude", "must not be negative");
            }
        }
        return new Step.Flyby(
                fields.required("body", Terms::body).orElse(Body.SUN),
                fields.optional("min-altitude", Terms.quantity(Dimension.LENGTH))
                        .orElse(altitude.hasMin() ? altitude.min() : 0.0),
                powered ? Optional.of(new Step.Impulse(engine)) : Optional.empty(),
                Targets.timing(fields),
                altitude.max());
    }

    private Step burn(Fields fields) {
        return new Step.Burn(
                fields.required("engine", this::engine).orElse(""), throttle(fields), span(fields), steering(fields));
    }

    private Step cruise(Fields fields) {
        return new Step.Cruise(
                fields.required("engine", this::engine).orElse(""),
                throttle(fields),
                fields.optional("revolutions", Numbers::integer)
                        .map(OptionalInt::of)
                        .orElse(OptionalInt.empty()),
                span(fields).shadowedBy(fields.optional("shadow", Terms::bodies).orElse(List.of())),
                steering(fields));
    }

    private Step impulse(Fields fields) {
        return new Step.Impulse(
                fields.optional("engine", this::engine), steering(fields), fields.optional("around", Terms::body));
    }

    private static SteeringLaw steering(Fields fields) {
        return fields.optional("steering", value -> value.choice(SteeringLaw.values()))
                .orElse(SteeringLaw.OPTIMAL);
    }

    private Step impulses(Fields fields) {
        return new Step.Impulses(fields.optional("engine", this::engine), span(fields));
    }

    private static Step drop(Fields fields) {
        return new Step.Drop(
                fields.required("mass", Terms.quantity(Dimension.MASS)).orElse(0.0));
    }

    private static Fields timed(Value settings, String... ownKeys) {
        Stream<String> spanKeys = Stream.of("duration", "gravity", "around", "max-distance");
        return new Fields(settings, Stream.concat(Stream.of(ownKeys), spanKeys).toList());
    }

    private static Span span(Fields fields) {
        fields.needs("max-distance", "around");
        return new Span(
                fields.optional("duration", Terms.bounds(Dimension.TIME)).orElse(Bounds.FREE),
                fields.optional("gravity", Terms::bodies),
                fields.optional("around", Terms::body),
                fields.optional("max-distance", Terms.quantity(Dimension.LENGTH))
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private static double throttle(Fields fields) {
        return fields.optional("throttle", Terms.quantity(Dimension.NONE)).orElse(1.0);
    }

    /** The engine's name as {@code engines} spells it. */
    String engine(Value value) {
        String name = value.text().strip();
        if (engines.contains(name)) {
            return name;
        }
        List<String> alike = engines.stream()
                .filter(known -> Words.fold(known).equals(Words.fold(name)))
                .toList();
        if (alike.size() != 1) {
            throw value.mistake(Words.unknown("engine", name, engines));
        }
        return alike.get(0);
    }
}
