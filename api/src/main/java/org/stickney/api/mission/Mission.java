package org.stickney.api.mission;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;

/**
 * A timeline and what it is optimised for. Build one with {@link #builder}; a mission that breaks a rule
 * is refused with a {@link MissionException}.
 *
 * @param indirectTerms whether the heaviest attracting body is itself accelerated by the others
 * @param mass at departure; a mission of impulses without engines needs none. With a launcher it may be left
 *     out, and is then infinite: only the launcher limits it
 * @param source the mission as it was read, in JSON, if it came from a file
 * @param stages the tanks and stages, which are part of the mass
 */
public record Mission(
        String name,
        Objective objective,
        List<Body> gravity,
        boolean indirectTerms,
        Map<Body, BodySettings> bodies,
        OptionalDouble mass,
        Map<String, Engine> engines,
        List<Step> timeline,
        Optional<String> source,
        Map<String, Stage> stages,
        Optional<Drag> drag,
        Optional<SolarPressure> solarPressure,
        Optional<Launcher> launcher) {

    public Mission {
        gravity = List.copyOf(gravity);
        mass = launcher.isPresent() && mass.isEmpty() ? OptionalDouble.of(Double.POSITIVE_INFINITY) : mass;
        bodies = Collections.unmodifiableMap(new LinkedHashMap<>(bodies));
        engines = Collections.unmodifiableMap(new LinkedHashMap<>(engines));
        timeline = List.copyOf(timeline);
        stages = Collections.unmodifiableMap(new LinkedHashMap<>(stages));
        new MissionRules(objective, gravity, bodies, mass, engines, timeline, stages, drag, solarPressure, launcher)
                .check();
    }

    /** With no drag, solar pressure or launcher. */
    public Mission(
            String name,
            Objective objective,
            List<Body> gravity,
            boolean indirectTerms,
            Map<Body, BodySettings> bodies,
            OptionalDouble mass,
            Map<String, Engine> engines,
            List<Step> timeline,
            Optional<String> source,
            Map<String, Stage> stages) {
        this(
                name,
                objective,
                gravity,
                indirectTerms,
                bodies,
                mass,
                engines,
                timeline,
                source,
                stages,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** With no stages either. */
    public Mission(
            String name,
            Objective objective,
            List<Body> gravity,
            boolean indirectTerms,
            Map<Body, BodySettings> bodies,
            OptionalDouble mass,
            Map<String, Engine> engines,
            List<Step> timeline,
            Optional<String> source) {
        this(name, objective, gravity, indirectTerms, bodies, mass, engines, timeline, source, Map.of());
    }

    /**
     * The stage whose propellant a step burns: of those still attached that feed its engine, the first to be
     * jettisoned, or else the first listed. A step with no engine counts with the first that is attached.
     */
    public Optional<String> stageAt(int step) {
        return StageRules.stageAt(stages, timeline, step);
    }

    /** Whether the mass at departure is left to the optimizer, up to what the launcher gives. */
    public boolean hasFreeMass() {
        return mass.orElse(0) == Double.POSITIVE_INFINITY;
    }

    /** The mass at departure where that is given, and otherwise one of a usual size, for a first guess. */
    public double typicalMass() {
        return hasFreeMass() ? 1000 : mass.orElse(1);
    }

    public static MissionBuilder builder(String name) {
        return new MissionBuilder(name);
    }

    /** The bodies that attract during a step. */
    public List<Body> gravity(int step) {
        return timeline.get(step) instanceof Step.Timed timed
                ? timed.span().gravity().orElse(gravity)
                : gravity;
    }

    /** The body about which a tangential step follows the velocity: its {@code around}, or the only one that attracts. */
    public Body steeringCentre(int step) {
        return MissionRules.around(timeline.get(step)).orElse(gravity.get(0));
    }

    public BodySettings settings(Body body) {
        return bodies.getOrDefault(body, BodySettings.DEFAULT);
    }

    /**
     * Whether a body's {@code orbit} only osculates at its epoch, and the body moves in this mission's gravity as the
     * spacecraft does. Unless its settings say, that is so for a body with no mass, about an attracting one that has J2 or
     * harmonics.
     */
    public boolean perturbs(Body body, Ephemeris ephemeris) {
        BodySettings own = settings(body);
        return own.orbit().isPresent()
                && own.perturbed().orElseGet(() -> {
                    Body centre = own.orbit().orElseThrow().around();
                    boolean massless = own.mu().isEmpty()
                            && (!ephemeris.bodies().contains(body)
                                    || ephemeris.constants(body).mu() == 0);
                    return massless
                            && gravity.contains(centre)
                            && (settings(centre).j2() != 0
                                    || settings(centre).harmonics().isPresent());
                });
    }

    /**
     * An ephemeris with the bodies that this mission gives by their orbits or states laid over it. Laying them twice is
     * harmless. Only {@code Toolkit.forMission} flies a body: here a perturbed one keeps to its conic, and one with a TLE
     * has no track.
     *
     * @throws MissionException if an orbit's centre is unknown, has no mass, or itself orbits the body
     */
    public Ephemeris ephemeris(Ephemeris base) {
        boolean laid = base instanceof MissionEphemeris own
                ? own.belongsTo(this)
                : bodies.values().stream().allMatch(body -> body.around().isEmpty());
        return laid ? base : new MissionEphemeris(this, base, null);
    }

    /**
     * The same, with the bodies that are perturbed or have a TLE flown.
     *
     * @param flights gives such a body's track about its centre, from the ephemeris in which none is flown
     */
    public Ephemeris ephemeris(Ephemeris base, BiFunction<Body, Ephemeris, Track> flights) {
        Ephemeris laid = ephemeris(base);
        return laid instanceof MissionEphemeris own && own.awaitsFlights()
                ? new MissionEphemeris(this, own, flights)
                : laid;
    }

    /**
     * The ephemeris's constants for a body, with this mission's in their place where it gives any. A planet from
     * Jupiter outwards that only pulls from afar has the mass of its moons too.
     */
    public BodyConstants constants(Body body, Ephemeris ephemeris) {
        Ephemeris laid = ephemeris(ephemeris);
        BodyConstants known = laid.constants(body);
        BodySettings own = settings(body);
        double mu = own.mu()
                .orElse(DistantPlanets.barycentre(this, body, laid)
                        .map(laid::constants)
                        .orElse(known)
                        .mu());
        return new BodyConstants(mu, own.radius().orElse(known.radius()), known.primary());
    }
}
