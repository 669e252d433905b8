package org.stickney.api.mission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.stickney.api.ephemeris.Body;

/** Writes a {@link Mission} in the order of its timeline. The objective is {@code MAX_MASS} unless set. */
public final class MissionBuilder {
    private final String name;
    private final Map<Body, BodySettings> bodies = new LinkedHashMap<>();
    private final Map<String, Engine> engines = new LinkedHashMap<>();
    private final Map<String, Stage> stages = new LinkedHashMap<>();
    private final List<Step> timeline = new ArrayList<>();
    private Objective objective = Objective.MAX_MASS;
    private List<Body> gravity = List.of();
    private boolean indirectTerms = true;
    private OptionalDouble mass = OptionalDouble.empty();
    private Optional<Launcher> launcher = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Optional<SolarPressure> solarPressure = Optional.empty();

    MissionBuilder(String name) {
        this.name = name;
    }

    public MissionBuilder objective(Objective value) {
        objective = value;
        return this;
    }

    public MissionBuilder gravity(Body... attracting) {
        gravity = List.of(attracting);
        return this;
    }

    /** Takes the heaviest attracting body as unaccelerated. */
    public MissionBuilder withoutIndirectTerms() {
        indirectTerms = false;
        return this;
    }

    public MissionBuilder body(Body body, BodySettings settings) {
        bodies.put(body, settings);
        return this;
    }

    public MissionBuilder mass(double kilograms) {
        mass = OptionalDouble.of(kilograms);
        return this;
    }

    public MissionBuilder launcher(Launcher value) {
        launcher = Optional.of(value);
        return this;
    }

    public MissionBuilder drag(Drag value) {
        drag = Optional.of(value);
        return this;
    }

    public MissionBuilder solarPressure(SolarPressure value) {
        solarPressure = Optional.of(value);
        return this;
    }

    public MissionBuilder engine(String engineName, Engine engine) {
        engines.put(engineName, engine);
        return this;
    }

    public MissionBuilder stage(String stageName, Stage stage) {
        stages.put(stageName, stage);
        return this;
    }

    public MissionBuilder step(Step step) {
        timeline.add(step);
        return this;
    }

    public MissionBuilder depart(Place place) {
        return depart(place, Timing.FREE);
    }

    public MissionBuilder depart(Place place, Timing timing) {
        return step(new Step.Depart(place, timing));
    }

    public MissionBuilder reach(Place place) {
        return reach(place, Timing.FREE);
    }

    public MissionBuilder reach(Place place, Timing timing) {
        return step(new Step.Reach(place, timing));
    }

    /** A flyby with no impulse, at any time. */
    public MissionBuilder flyby(Body body, double minAltitude) {
        return step(new Step.Flyby(body, minAltitude, Optional.empty(), Timing.FREE));
    }

    public MissionBuilder coast() {
        return coast(Span.FREE);
    }

    public MissionBuilder coast(Span span) {
        return step(new Step.Coast(span));
    }

    public MissionBuilder burn(String engine, Span span) {
        return step(new Step.Burn(engine, 1, span));
    }

    public MissionBuilder cruise(String engine, Span span) {
        return cruise(engine, 1, span);
    }

    public MissionBuilder cruise(String engine, double throttle, Span span) {
        return step(new Step.Cruise(engine, throttle, OptionalInt.empty(), span));
    }

    public MissionBuilder impulse() {
        return step(new Step.Impulse(Optional.empty()));
    }

    public MissionBuilder impulse(String engine) {
        return step(new Step.Impulse(Optional.of(engine)));
    }

    public MissionBuilder impulses(Span span) {
        return step(new Step.Impulses(Optional.empty(), span));
    }

    public MissionBuilder drop(double kilograms) {
        return step(new Step.Drop(kilograms));
    }

    public MissionBuilder stay(Bounds duration) {
        return step(new Step.Stay(Span.lasting(duration)));
    }

    public Mission build() {
        return new Mission(
                name,
                objective,
                gravity,
                indirectTerms,
                bodies,
                mass,
                engines,
                timeline,
                Optional.empty(),
                stages,
                drag,
                solarPressure,
                launcher);
    }
}
