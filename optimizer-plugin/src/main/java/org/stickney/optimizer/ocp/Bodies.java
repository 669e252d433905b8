package org.stickney.optimizer.ocp;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;

/** The bodies of a mission: their constants, their motion, and which of them governs a place. Thread-safe. */
public final class Bodies {
    /** In spheres of influence, how far from a body its own coordinates are used. */
    private static final double FOLLOWED = 5;

    private final Mission mission;
    private final Ephemeris ephemeris;
    private final Map<Body, BodyConstants> constants = new ConcurrentHashMap<>();
    private final Map<Body, Map<Body, Track>> tracks = new ConcurrentHashMap<>();

    Bodies(Mission mission, Ephemeris ephemeris) {
        this.mission = mission;
        this.ephemeris = ephemeris;
    }

    public BodyConstants constants(Body body) {
        BodyConstants known = constants.get(body);
        return known != null ? known : constants.computeIfAbsent(body, key -> mission.constants(key, ephemeris));
    }

    public double mu(Body body) {
        return constants(body).mu();
    }

    /** The least distance from an attracting body. */
    public double floor(Body body) {
        return constants(body).radius() + mission.settings(body).minAltitude();
    }

    public Track track(Body target, Body centre) {
        return tracks.computeIfAbsent(target, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(centre, key -> ephemeris.track(target, centre));
    }

    public Rv state(Body target, Body centre, double time) {
        if (target.equals(centre)) {
            return Rv.ZERO;
        }
        double[] out = new double[6];
        track(target, centre).evaluate(time, 1, out);
        return Rv.of(out);
    }

    /** The track is looked up when it is first needed. */
    public Motion motion(Body target, Body centre) {
        return target.equals(centre) ? time -> Rv.ZERO : time -> state(target, centre, time);
    }

    public State about(Body centre, State state, double time) {
        return centre.equals(state.centre())
                ? state
                : state.with(centre, state.rv().plus(state(state.centre(), centre, time)));
    }

    public Body heaviest(List<Body> gravity) {
        return Collections.max(gravity, Comparator.comparingDouble(this::mu));
    }

    /** The nearest attracting body that a body orbits, or else the heaviest. */
    public Body parent(Body body, List<Body> gravity) {
        Optional<Body> primary = constants(body).primary();
        while (primary.isPresent() && !gravity.contains(primary.get())) {
            primary = constants(primary.get()).primary();
        }
        return primary.filter(found -> mu(found) > mu(body)).orElseGet(() -> heaviest(gravity));
    }

    /** The radius of Laplace's sphere of influence; infinite for the heaviest body. */
    public double influence(Body body, List<Body> gravity, double time) {
        Body parent = parent(body, gravity);
        return parent.equals(body)
                ? Double.POSITIVE_INFINITY
                : state(body, parent, time).r().getNorm() * Math.pow(mu(body) / mu(parent), 0.4);
    }

    /** The least of the attracting bodies that a state is near. */
    public Body centre(State state, List<Body> gravity, double time) {
        Body centre = heaviest(gravity);
        double smallest = Double.POSITIVE_INFINITY;
        for (Body body : gravity) {
            // Coordinates that follow a body well past its influence keep a change of date nearly linear.
            double radius = influence(body, gravity, time)
                    * Math.max(1, Math.min(FOLLOWED, 0.2 * Math.pow(mu(parent(body, gravity)) / mu(body), 0.4)));
            if (radius < smallest && about(body, state, time).rv().r().getNorm() < radius) {
                smallest = radius;
                centre = body;
            }
        }
        return centre;
    }
}
