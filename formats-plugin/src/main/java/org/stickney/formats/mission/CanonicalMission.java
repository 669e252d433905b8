package org.stickney.formats.mission;

import static org.stickney.formats.document.MappingBuilder.list;
import static org.stickney.formats.document.MappingBuilder.text;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Stage;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.JsonTree;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Quantities;
import org.stickney.formats.quantity.Unit;

/** Writes a mission as a document that reads back equal to it. */
public final class CanonicalMission {

    private CanonicalMission() {}

    /** The mission's source if that still describes it, and otherwise a document written from the mission itself. */
    public static Node document(Mission mission) {
        Node written = write(mission);
        return mission.source().flatMap(source -> ifItReadsAs(written, source)).orElse(written);
    }

    /** A program may have changed the mission since it was read, or another reader may have had its own keys. */
    private static Optional<Node> ifItReadsAs(Node written, String source) {
        try {
            Node asRead = JsonTree.parse(source, "the mission's source");
            return write(MissionDocument.read(asRead).mission()).equals(written)
                    ? Optional.of(asRead)
                    : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Node write(Mission mission) {
        MappingBuilder bodies = new MappingBuilder();
        mission.bodies().forEach((body, settings) -> bodies.put(body.name(), settings(settings)));
        MappingBuilder engines = new MappingBuilder();
        mission.engines().forEach((name, engine) -> engines.put(name, engine(engine)));
        MappingBuilder document = new MappingBuilder()
                .put("format", MissionDocument.FORMAT)
                .put("name", mission.name())
                .put("objective", Words.of(mission.objective()))
                .put("gravity", bodies(mission.gravity()))
                .put("indirect-terms", mission.indirectTerms())
                .put("bodies", bodies.build());
        if (!mission.hasFreeMass()) {
            mission.mass().ifPresent(mass -> document.put("mass", quantity(mass, Dimension.MASS)));
        }
        document.putIfPresent("launcher", mission.launcher().map(Launchers::write));
        document.putIfPresent("drag", mission.drag().map(Surfaces::write))
                .putIfPresent("solar-pressure", mission.solarPressure().map(Surfaces::write))
                .put("engines", engines.build());
        if (!mission.stages().isEmpty()) {
            MappingBuilder stages = new MappingBuilder();
            mission.stages().forEach((name, stage) -> stages.put(name, stage(stage)));
            document.put("stages", stages.build());
        }
        return document.put(
                        "timeline",
                        list(mission.timeline().stream()
                                .map(CanonicalMission::step)
                                .toList()))
                .build();
    }

    private static Node settings(BodySettings settings) {
        MappingBuilder out = new MappingBuilder();
        settings.mu().ifPresent(mu -> out.put("mu", quantity(mu, Dimension.GRAVITATIONAL_PARAMETER)));
        settings.radius().ifPresent(radius -> out.put("radius", quantity(radius, Dimension.LENGTH)));
        settings.harmonics().ifPresent(field -> out.put("harmonics", GravityFields.write(field)));
        if (settings.j2() != 0) {
            out.put("j2", quantity(settings.j2(), Dimension.NONE));
        }
        settings.perturbed().ifPresent(perturbed -> out.put("perturbed", perturbed));
        return out.put("min-altitude", quantity(settings.minAltitude(), Dimension.LENGTH))
                .putIfPresent("orbit", settings.orbit().map(CanonicalMission::orbit))
                .putIfPresent("states", settings.states().map(StateRows::write))
                .putIfPresent("tle", settings.tle().map(ElementSets::write))
                .build();
    }

    private static Node orbit(BodyOrbit orbit) {
        return new MappingBuilder()
                .put("around", orbit.around().name())
                .put("epoch", date(orbit.epoch()))
                .put("plane", Words.of(orbit.plane()))
                .put("semi-major-axis", quantity(orbit.semiMajorAxis(), Dimension.LENGTH))
                .put("eccentricity", quantity(orbit.eccentricity(), Dimension.NONE))
                .put("inclination", quantity(orbit.inclination(), Dimension.ANGLE))
                .put("node", quantity(orbit.node(), Dimension.ANGLE))
                .put("argument-of-periapsis", quantity(orbit.argumentOfPeriapsis(), Dimension.ANGLE))
                .put("mean-anomaly", quantity(orbit.meanAnomaly(), Dimension.ANGLE))
                .build();
    }

    private static Node engine(Engine engine) {
        MappingBuilder out = new MappingBuilder().put("model", engine.model());
        engine.parameters().forEach((key, parameter) -> out.put(key, parameter(parameter)));
        Bounds limits = engine.propellant();
        if (!limits.isFree()) {
            out.put(
                    "propellant",
                    new MappingBuilder()
                            .putIfPresent(
                                    "min",
                                    Optional.of(quantity(limits.min(), Dimension.MASS))
                                            .filter(end -> limits.hasMin()))
                            .putIfPresent(
                                    "max",
                                    Optional.of(quantity(limits.max(), Dimension.MASS))
                                            .filter(end -> limits.hasMax()))
                            .build());
        }
        return out.build();
    }

    private static Node stage(Stage stage) {
        MappingBuilder out = new MappingBuilder();
        if (!stage.engines().isEmpty()) {
            out.put(
                    "engines",
                    list(stage.engines().stream().map(MappingBuilder::text).toList()));
        }
        if (!stage.propellant().isFree()) {
            out.put("propellant", bounds(stage.propellant(), Dimension.MASS));
        }
        return out.put("dry-mass", quantity(stage.dryMass(), Dimension.MASS))
                .put("dry-per-propellant", quantity(stage.dryPerPropellant(), Dimension.NONE))
                .put("dry-per-thrust", quantity(stage.dryPerThrust(), Dimension.NONE))
                .build();
    }

    static Node parameter(Parameter parameter) {
        if (parameter instanceof Parameter.Table table) {
            MappingBuilder out = new MappingBuilder();
            table.columns()
                    .forEach((name, cells) -> out.put(
                            name,
                            list(cells.stream().map(CanonicalMission::parameter).toList())));
            return out.build();
        }
        return parameter instanceof Parameter.Quantity quantity
                ? quantity(quantity.value(), quantity.dimension())
                : text(((Parameter.Text) parameter).text());
    }

    private static Node step(Step step) {
        MappingBuilder out = new MappingBuilder();
        if (step instanceof Step.Flyby flyby) {
            timing(flyby.timing(), out);
            out.put("body", flyby.body().name())
                    .put(
                            Double.isFinite(flyby.maxAltitude()) ? "altitude" : "min-altitude",
                            Double.isFinite(flyby.maxAltitude())
                                    ? bounds(new Bounds(flyby.minAltitude(), flyby.maxAltitude()), Dimension.LENGTH)
                                    : quantity(flyby.minAltitude(), Dimension.LENGTH))
                    .put("impulse", flyby.impulse().isPresent())
                    .putIfPresent(
                            "engine",
                            flyby.impulse().flatMap(Step.Impulse::engine).map(MappingBuilder::text));
        } else if (step instanceof Step.Target target) {
            timing(target.timing(), out);
            place(target.place(), out);
        } else if (step instanceof Step.Powered powered) {
            out.put("engine", powered.engine()).put("throttle", quantity(powered.throttle(), Dimension.NONE));
        } else if (step instanceof Step.Impulse impulse) {
            out.putIfPresent("engine", impulse.engine().map(MappingBuilder::text))
                    .putIfPresent("around", impulse.around().map(body -> text(body.name())));
        } else if (step instanceof Step.Impulses impulses) {
            out.putIfPresent("engine", impulses.engine().map(MappingBuilder::text));
        } else if (step instanceof Step.Drop drop) {
            out.put("mass", quantity(drop.mass(), Dimension.MASS));
        } else if (step instanceof Step.Jettison jettison) {
            out.put("stage", jettison.stage());
            jettison.disposal().ifPresent(disposal -> place(disposal.orbit(), out.put("engine", disposal.engine())));
        }
        if (step.steering() != SteeringLaw.OPTIMAL) {
            out.put("steering", Words.of(step.steering()));
        }
        if (step instanceof Step.Cruise cruise) {
            cruise.revolutions().ifPresent(count -> out.put("revolutions", count));
        }
        if (step instanceof Step.Timed timed) {
            span(timed.span(), out);
        }
        return new MappingBuilder().put(step.kind(), out.build()).build();
    }

    private static void span(Span span, MappingBuilder out) {
        if (!span.duration().isFree()) {
            out.put("duration", bounds(span.duration(), Dimension.TIME));
        }
        out.putIfPresent("gravity", span.gravity().map(CanonicalMission::bodies))
                .putIfPresent("around", span.around().map(body -> text(body.name())));
        if (Double.isFinite(span.maxDistance())) {
            out.put("max-distance", quantity(span.maxDistance(), Dimension.LENGTH));
        }
        if (!span.shadows().isEmpty()) {
            out.put("shadow", bodies(span.shadows()));
        }
    }

    private static void timing(Timing timing, MappingBuilder out) {
        if (timing.earliest().isPresent() || timing.latest().isPresent()) {
            out.put(
                    "date",
                    range(
                            timing.earliest().map(CanonicalMission::date),
                            timing.latest().map(CanonicalMission::date)));
        }
        if (!timing.elapsed().isFree()) {
            out.put("elapsed", bounds(timing.elapsed(), Dimension.TIME));
        }
    }

    private static void place(Place place, MappingBuilder out) {
        if (place instanceof Place.AtBody at) {
            out.put("body", at.body().name()).put("match", Words.of(at.match()));
        } else if (place instanceof Place.AtState at) {
            out.put("around", at.around().name())
                    .put("position-km", Numbers.write(at.position(), Unit.KM))
                    .putIfPresent("velocity-km-s", at.velocity().map(v -> Numbers.write(v, Unit.KM_S)));
        } else if (place instanceof Place.Custom custom) {
            MappingBuilder condition = new MappingBuilder().put("id", custom.condition());
            custom.parameters().forEach((key, parameter) -> condition.put(key, parameter(parameter)));
            out.put("around", custom.around().name()).put("condition", condition.build());
        } else if (place instanceof Place.OnOrbit on) {
            MappingBuilder orbit = new MappingBuilder();
            on.elements()
                    .forEach((element, bounds) -> orbit.put(Words.of(element), bounds(bounds, element.dimension())));
            on.traits().stream()
                    .filter(trait -> trait != Place.Trait.INCOMING)
                    .forEach(trait -> orbit.put(Words.of(trait), true));
            if (Arrivals.hasDirection(on)) {
                orbit.put(
                        Arrivals.KEY,
                        Words.of(
                                on.traits().contains(Place.Trait.INCOMING)
                                        ? Arrivals.Side.INCOMING
                                        : Arrivals.Side.OUTGOING));
            }
            out.put("around", on.around().name())
                    .put("orbit", orbit.put("plane", Words.of(on.plane())).build());
        }
    }

    /** In UTC if milliseconds are enough, and otherwise in TAI to the attosecond, as Orekit holds it. */
    static Node date(AbsoluteDate date) {
        String utc = Dates.utcText(date);
        if (Dates.parse(utc).equals(date)) {
            return text(utc);
        }
        TimeOffset since2000 = date.accurateDurationFrom(Dates.parse("2000-01-01 TAI"));
        LocalDateTime second = LocalDateTime.of(2000, 1, 1, 0, 0).plusSeconds(since2000.getSeconds());
        return text(String.format(
                Locale.ROOT,
                "%s.%018d TAI",
                DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(second),
                since2000.getAttoSeconds()));
    }

    private static Node bounds(Bounds bounds, Dimension dimension) {
        return range(
                bounds.hasMin() ? Optional.of(quantity(bounds.min(), dimension)) : Optional.empty(),
                bounds.hasMax() ? Optional.of(quantity(bounds.max(), dimension)) : Optional.empty());
    }

    private static Node range(Optional<Node> min, Optional<Node> max) {
        return min.isPresent() && min.equals(max)
                ? min.get()
                : new MappingBuilder()
                        .putIfPresent("min", min)
                        .putIfPresent("max", max)
                        .build();
    }

    private static Node bodies(List<Body> bodies) {
        return list(bodies.stream().map(body -> text(body.name())).toList());
    }

    static Node quantity(double value, Dimension dimension) {
        if (!Double.isFinite(value)) {
            return MappingBuilder.NULL;
        }
        return dimension == Dimension.NONE ? Numbers.write(value, Unit.ONE) : text(Quantities.format(value, dimension));
    }
}
