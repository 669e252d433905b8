package org.stickney.api.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;

/** The rules that a mission must keep whatever the ephemeris and the plug-ins. */
record MissionRules(
        Objective objective,
        List<Body> gravity,
        Map<Body, BodySettings> bodies,
        OptionalDouble mass,
        Map<String, Engine> engines,
        List<Step> timeline,
        Map<String, Stage> stages,
        Optional<Drag> drag,
        Optional<SolarPressure> solarPressure,
        Optional<Launcher> launcher) {

    /** Throws the first mistake, with those of the other parts as its suppressed exceptions. */
    void check() {
        List<MissionException> mistakes = new ArrayList<>();
        attempt(() -> checkGravity("gravity", gravity), mistakes);
        bodies.forEach((body, settings) -> attempt(() -> checkBody(body, settings), mistakes));
        attempt(this::checkMass, mistakes);
        drag.ifPresent(given -> attempt(() -> checkDrag(given), mistakes));
        solarPressure.ifPresent(
                given -> attempt(() -> checkSurface("solar-pressure", given.area(), given.coefficient()), mistakes));
        attempt(this::checkEnds, mistakes);
        launcher.ifPresent(given -> attempt(this::checkLaunch, mistakes));
        engines.forEach((name, engine) -> attempt(
                () -> require(
                        engine.propellant().max() > 0, "engines." + name + ".propellant", "must be greater than zero"),
                mistakes));
        IntStream.range(0, timeline.size()).forEach(index -> attempt(() -> checkStep(index), mistakes));
        new StageRules(this).all().forEach(rule -> attempt(rule, mistakes));
        if (!mistakes.isEmpty()) {
            mistakes.subList(1, mistakes.size()).forEach(mistakes.get(0)::addSuppressed);
            throw mistakes.get(0);
        }
    }

    private static void attempt(Runnable rule, List<MissionException> mistakes) {
        try {
            rule.run();
        } catch (MissionException e) {
            mistakes.add(e);
        }
    }

    private void checkMass() {
        if (mass.isEmpty()) {
            require(objective != Objective.MAX_MASS, "objective", "max-mass needs a mass");
            return;
        }
        require(
                positive(mass.getAsDouble()) || (launcher.isPresent() && mass.getAsDouble() > 0),
                "mass",
                "must be greater than zero");
        double dropped = 0;
        for (int i = 0; i < timeline.size(); i++) {
            if (timeline.get(i) instanceof Step.Drop drop) {
                dropped += drop.mass();
                require(
                        dropped < mass.getAsDouble(),
                        "timeline." + i,
                        "the drops so far (" + dropped + " kg) leave nothing of the " + mass.getAsDouble() + " kg");
            }
        }
    }

    private void checkLaunch() {
        require(
                objective == Objective.MAX_MASS || Double.isFinite(mass.orElse(0)),
                "launcher",
                "under this objective the mission needs a mass too, which the launcher must lift");
        Place start = !timeline.isEmpty() && timeline.get(0) instanceof Step.Depart depart
                ? depart.place()
                : new Place.Anywhere();
        require(
                start instanceof Place.OnOrbit
                        || (start instanceof Place.AtBody at && at.match() == Place.Match.POSITION),
                "launcher",
                "needs depart to be from a body's position, or on an orbit around it whose c3 is left to the launcher");
    }

    private void checkDrag(Drag given) {
        checkSurface("drag", given.area(), given.coefficient());
        require(given.solarFlux() >= 60 && given.solarFlux() <= 300, "drag.solar-flux", "must be from 60 to 300");
        require(given.ap() >= 0 && given.ap() <= 400, "drag.ap", "must be from 0 to 400");
        require(
                gravity.contains(Body.EARTH)
                        || timeline.stream()
                                .anyMatch(step -> step instanceof Step.Timed timed
                                        && timed.span()
                                                .gravity()
                                                .orElse(gravity)
                                                .contains(Body.EARTH)),
                "drag",
                "is that of the Earth's atmosphere, and the Earth is not in gravity");
    }

    private void checkSurface(String path, double area, double coefficient) {
        require(mass.isPresent(), path, "needs the mission to have a mass");
        require(positive(area), path + ".area", "must be greater than zero");
        require(positive(coefficient), path + ".coefficient", "must be greater than zero");
    }

    private void checkEnds() {
        require(!timeline.isEmpty(), "timeline", "is empty; it begins with depart and needs a reach");
        require(timeline.get(0) instanceof Step.Depart, "timeline.0", "the first step must be depart");
        require(timeline.stream().anyMatch(Step.Reach.class::isInstance), "timeline", "has no reach step");
    }

    private void checkStep(int index) {
        Step step = timeline.get(index);
        String path = "timeline." + index + "." + step.kind();
        if (step instanceof Step.Timed timed) {
            checkSpan(path, timed.span());
            checkShadows(path + ".shadow", timed);
        }
        checkSteering(path + ".steering", step);
        if (step instanceof Step.Depart depart) {
            require(index == 0, path, "only the first step can be depart; use reach");
            require(depart.timing().elapsed().isFree(), path + ".elapsed", "elapsed counts from depart itself");
            require(!(depart.place() instanceof Place.Anywhere), path, "needs a body, a state or an orbit");
        } else if (step instanceof Step.Reach reach) {
            require(reach.timing().elapsed().max() >= 0, path + ".elapsed", "must not be negative");
        } else if (step instanceof Step.Flyby flyby) {
            require(
                    flyby.maxAltitude() >= Math.max(0, flyby.minAltitude()),
                    path + ".altitude",
                    "must not be negative, or below min-altitude");
            require(flyby.minAltitude() >= 0, path + ".min-altitude", "must not be negative");
            require(
                    timeline.stream().skip(index).anyMatch(Step.Reach.class::isInstance),
                    path,
                    "must be followed by a reach; to end at a periapsis, reach an orbit at a true-anomaly of 0");
            flyby.impulse().ifPresent(impulse -> checkImpulse(path, impulse.engine()));
        } else if (step instanceof Step.Powered powered) {
            checkEngine(path, powered.engine());
            require(
                    powered.throttle() > 0 && powered.throttle() <= 1,
                    path + ".throttle",
                    "must be greater than 0 and at most 1");
        } else if (step instanceof Step.Impulse impulse) {
            checkImpulse(path, impulse.engine());
        } else if (step instanceof Step.Impulses impulses) {
            checkImpulse(path, impulses.engine());
        } else if (step instanceof Step.Drop drop) {
            require(mass.isPresent(), path, "a drop needs the mission to have a mass");
            require(drop.mass() >= 0, path + ".mass", "must not be negative");
        } else if (step instanceof Step.Stay) {
            require(
                    ridesABody(index),
                    path,
                    "must follow a depart or reach that matches a body's position and velocity");
        }
        if (step instanceof Step.Target target && !(step instanceof Step.Flyby)) {
            require(!(target.place() instanceof Place.Periapsis), path, "only a flyby can ask for a periapsis");
        }
        if (step instanceof Step.Cruise cruise) {
            require(cruise.revolutions().orElse(0) >= 0, path + ".revolutions", "must not be negative");
        }
    }

    private void checkSteering(String path, Step step) {
        require(
                step.steering() != SteeringLaw.LINEAR || step instanceof Step.Burn,
                path,
                "linear steering is for a burn; this step can be optimal or tangential");
        if (step.steering() == SteeringLaw.TANGENTIAL && around(step).isEmpty()) {
            require(
                    gravity.size() == 1
                            && timeline.stream()
                                    .allMatch(other -> !(other instanceof Step.Timed timed)
                                            || timed.span()
                                                    .gravity()
                                                    .orElse(gravity)
                                                    .equals(gravity)),
                    path,
                    "several bodies attract, so tangential needs around, the body that the velocity is measured about");
        }
        if (step instanceof Step.Flyby flyby) {
            require(
                    flyby.impulse().stream().allMatch(impulse -> impulse.equals(new Step.Impulse(impulse.engine()))),
                    path,
                    "the impulse of a flyby takes no steering law");
        }
    }

    static Optional<Body> around(Step step) {
        if (step instanceof Step.Impulse impulse) {
            return impulse.around();
        }
        return step instanceof Step.Timed timed ? timed.span().around() : Optional.empty();
    }

    private void checkShadows(String path, Step.Timed step) {
        List<Body> shadows = step.span().shadows();
        require(shadows.isEmpty() || step instanceof Step.Cruise, path, "only a cruise can switch its engine off");
        require(Set.copyOf(shadows).size() == shadows.size(), path, "names a body twice");
        for (Body body : shadows) {
            require(!body.equals(Body.SUN), path, "the Sun casts no shadow; name the body that hides it");
            require(
                    step.span().gravity().orElse(gravity).contains(body),
                    path,
                    body + " must attract during this step; add it to gravity");
        }
    }

    private boolean ridesABody(int index) {
        int before = index;
        while (before > 0
                && (timeline.get(before) instanceof Step.Separation || timeline.get(before) instanceof Step.Stay)) {
            before--;
        }
        return timeline.get(before) instanceof Step.Target target
                && target.place() instanceof Place.AtBody at
                && at.match() == Place.Match.STATE;
    }

    private void checkImpulse(String path, Optional<String> engine) {
        engine.ifPresent(name -> checkEngine(path, name));
        require(
                engine.isPresent() || objective == Objective.MIN_DELTA_V,
                path,
                "an impulse with no engine costs nothing under this objective, so it has no best size;"
                        + " give it an engine, or use min-delta-v");
    }

    void checkEngine(String path, String engine) {
        require(
                engines.containsKey(engine),
                path + ".engine",
                "unknown engine '" + engine + "'; the mission has "
                        + (engines.isEmpty() ? "none" : String.join(", ", engines.keySet())));
        require(mass.isPresent(), path, "an engine needs the mission to have a mass");
    }

    private static void checkSpan(String path, Span span) {
        require(span.duration().max() >= 0, path + ".duration", "must not be negative");
        span.gravity().ifPresent(list -> checkGravity(path + ".gravity", list));
        require(span.maxDistance() > 0, path + ".max-distance", "must be greater than zero");
        require(
                span.around().isPresent() || Double.isInfinite(span.maxDistance()),
                path + ".max-distance",
                "needs around, the body that it is measured from");
    }

    private static void checkGravity(String path, List<Body> list) {
        require(!list.isEmpty(), path, "needs at least one attracting body");
        require(Set.copyOf(list).size() == list.size(), path, "names a body twice");
    }

    private void checkBody(Body body, BodySettings settings) {
        String path = "bodies." + body;
        require(positive(settings.mu().orElse(1)), path + ".mu", "must be greater than zero");
        require(positive(settings.radius().orElse(1)), path + ".radius", "must be greater than zero");
        require(
                settings.minAltitude() >= 0 && Double.isFinite(settings.minAltitude()),
                path + ".min-altitude",
                "must not be negative");
        require(
                Math.abs(settings.j2()) <= 0.5,
                path + ".j2",
                "must be from -0.5 to 0.5, as for any body within its radius");
        require(
                settings.orbit().isEmpty() || settings.states().isEmpty(),
                path + ".states",
                "does not go with 'orbit': give one of the two");
        require(
                settings.j2() == 0 || settings.harmonics().isEmpty(),
                path + ".j2",
                "does not go with harmonics, which hold J2 already");
        settings.orbit().ifPresent(orbit -> checkOrbit(path + ".orbit", orbit));
        settings.tle().ifPresent(elements -> {
            require(
                    settings.orbit().isEmpty() && settings.states().isEmpty(),
                    path + ".tle",
                    "does not go with 'orbit' or 'states': give one of the three");
            checkTle(path + ".tle", elements);
        });
        require(
                settings.perturbed().isEmpty() || settings.orbit().isPresent(),
                path + ".perturbed",
                "needs 'orbit' beside it");
        if (settings.perturbed().orElse(false)) {
            Body centre = settings.orbit().orElseThrow().around();
            require(gravity.contains(centre), path + ".perturbed", centre + " must attract; add it to gravity");
            require(!gravity.contains(body), path + ".perturbed", "is only for a body that does not attract");
        }
    }

    private static void checkTle(String path, ElementSet elements) {
        require(
                elements.revolutionsPerDay() >= 0.01 && elements.revolutionsPerDay() <= 20,
                path + ".mean-motion",
                "must lie between 0.01 and 20 revolutions a day");
        require(
                elements.eccentricity() >= 0 && elements.eccentricity() < 1,
                path + ".eccentricity",
                "must be at least 0 and below 1");
        require(
                elements.inclination() >= 0 && elements.inclination() <= Math.PI,
                path + ".inclination",
                "must lie between 0 and 180 deg");
        require(
                Double.isFinite(elements.node()
                        + elements.argumentOfPeriapsis()
                        + elements.meanAnomaly()
                        + elements.dragTerm()),
                path,
                "its numbers must be finite");
    }

    private static void checkOrbit(String path, BodyOrbit orbit) {
        double e = orbit.eccentricity();
        require(e >= 0 && e <= 1e6, path + ".eccentricity", "must lie between 0 and a million");
        require(e != 1, path + ".eccentricity", "a parabola has no semi-major axis; use 0.999999 or 1.000001");
        double size = orbit.semiMajorAxis() * Math.signum(1 - e);
        require(
                size > 0,
                path + ".semi-major-axis",
                "must be positive for an eccentricity below 1, and negative for one above");
        require(size >= 1e-3 && size <= 1e28, path + ".semi-major-axis", "is out of range");
        require(
                orbit.inclination() >= 0 && orbit.inclination() <= Math.PI,
                path + ".inclination",
                "must lie between 0 and 180 deg");
        require(
                Double.isFinite(orbit.node() + orbit.argumentOfPeriapsis() + orbit.meanAnomaly()),
                path,
                "its angles must be finite");
    }

    private static boolean positive(double value) {
        return value > 0 && Double.isFinite(value);
    }

    static void require(boolean condition, String path, String reason) {
        if (!condition) {
            throw new MissionException(path, reason);
        }
    }
}
