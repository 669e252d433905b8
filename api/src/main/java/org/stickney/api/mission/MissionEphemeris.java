package org.stickney.api.mission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.ephemeris.TrackSum;
import org.stickney.api.ephemeris.TrackSum.Term;
import org.stickney.api.ephemeris.UnknownBodyException;

/** The bodies that a mission gives by their elements or states, laid over an ephemeris whose name it keeps. */
final class MissionEphemeris implements Ephemeris {
    private final Mission mission;
    private final Ephemeris base;
    private final Set<Body> held;
    private final Set<Body> bodies;
    private final Map<Body, Track> own = new HashMap<>();

    /** Those that are perturbed or have a TLE, and are not flown here. */
    private final Set<Body> unflown = new LinkedHashSet<>();

    /** With flights, the base is the ephemeris in which no body is flown. */
    MissionEphemeris(Mission mission, Ephemeris base, @Nullable BiFunction<Body, Ephemeris, Track> flights) {
        this.mission = mission;
        this.base = base instanceof MissionEphemeris earlier ? earlier.base : base;
        held = new LinkedHashSet<>(this.base.bodies());
        bodies = new LinkedHashSet<>(held);
        mission.bodies().forEach((body, settings) -> settings.around().ifPresent(centre -> bodies.add(body)));
        mission.bodies()
                .forEach((body, settings) -> settings.orbit().ifPresent(orbit -> own.put(body, conic(body, orbit))));
        mission.bodies()
                .forEach((body, settings) ->
                        settings.states().ifPresent(states -> own.put(body, listed(body, states))));
        mission.bodies().forEach((body, settings) -> {
            if (settings.tle().isPresent() || mission.perturbs(body, this.base)) {
                if (flights == null) {
                    unflown.add(body);
                } else {
                    own.put(body, flights.apply(body, base));
                }
            }
        });
    }

    @Override
    public String id() {
        return base.id();
    }

    @Override
    public String version() {
        return base.version();
    }

    @Override
    public List<Body> bodies() {
        return List.copyOf(bodies);
    }

    @Override
    public BodyConstants constants(Body body) {
        require(body);
        BodyConstants known = held.contains(body) ? base.constants(body) : new BodyConstants(0, 0, Optional.empty());
        return mission.settings(body)
                .around()
                .map(centre -> new BodyConstants(known.mu(), known.radius(), Optional.of(centre)))
                .orElse(known);
    }

    @Override
    public Track track(Body target, Body centre) {
        List<Body> aboveTarget = lineage(target);
        List<Body> aboveCentre = lineage(centre);
        List<Term> terms = new ArrayList<>();
        Body from = climb(aboveTarget, aboveCentre, 1, terms);
        Body to = climb(aboveCentre, aboveTarget, -1, terms);
        if (!from.equals(to)) {
            terms.add(new Term(base.track(from, to), 1));
        }
        return TrackSum.of(terms);
    }

    @Override
    public Vector3D pole(Body body, AbsoluteDate date) {
        require(body);
        if (!held.contains(body)) {
            throw new InputException("the equator of " + body + " is not known");
        }
        return base.pole(body, date);
    }

    @Override
    public double primeMeridian(Body body, AbsoluteDate date) {
        return base.primeMeridian(body, date);
    }

    @Override
    public OptionalInt naifId(Body body) {
        return mission.settings(body).around().isPresent() ? body.naifId() : base.naifId(body);
    }

    /** Adds the links up through each of the mission's own tracks that the other lineage does not share, and returns where that leads. */
    private Body climb(List<Body> lineage, List<Body> other, double sign, List<Term> terms) {
        Body reached = lineage.get(0);
        for (int i = 0; i < lineage.size() && !other.contains(lineage.get(i)); i++) {
            Body body = lineage.get(i);
            if (unflown.contains(body) && !own.containsKey(body)) {
                throw new InputException(body + " has a TLE; take its ephemeris from Toolkit.forMission");
            }
            if (own.containsKey(body)) {
                if (!reached.equals(body)) {
                    terms.add(new Term(base.track(reached, body), sign));
                }
                terms.add(new Term(Objects.requireNonNull(own.get(body)), sign));
                reached = lineage.get(i + 1);
            }
        }
        return reached;
    }

    /** The body, its primary, and so on up. */
    private List<Body> lineage(Body body) {
        Set<Body> lineage = new LinkedHashSet<>();
        Optional<Body> next = Optional.of(body);
        while (next.isPresent()) {
            if (!lineage.add(next.get())) {
                throw new InputException(next.get() + " would orbit itself");
            }
            next = constants(next.get()).primary();
        }
        return List.copyOf(lineage);
    }

    private Track conic(Body body, BodyOrbit orbit) {
        try {
            if (mu(lineage(body).get(1)) == 0) {
                throw new InputException(orbit.around() + " has no mass to orbit; give it a mu under bodies");
            }
            Vector3D pole = switch (orbit.plane()) {
                case ICRF -> Vector3D.PLUS_K;
                case ECLIPTIC -> pole(Body.SUN, orbit.epoch());
                case EQUATOR -> pole(orbit.around(), orbit.epoch());
            };
            return new ConicTrack(orbit, mu(orbit.around()) + mu(body), pole);
        } catch (InputException e) {
            throw new MissionException("bodies." + body + ".orbit.around", String.valueOf(e.getMessage()));
        }
    }

    private Track listed(Body body, BodyStates states) {
        try {
            lineage(body);
        } catch (InputException e) {
            throw new MissionException("bodies." + body + ".states", String.valueOf(e.getMessage()));
        }
        return states.track(body);
    }

    private double mu(Body body) {
        return mission.settings(body).mu().orElse(constants(body).mu());
    }

    private void require(Body body) {
        if (!bodies.contains(body)) {
            throw new UnknownBodyException("the ephemeris with this mission's bodies", body, bodies());
        }
    }

    boolean belongsTo(Mission other) {
        return mission.bodies().equals(other.bodies())
                && mission.gravity().equals(other.gravity())
                && mission.indirectTerms() == other.indirectTerms();
    }

    boolean awaitsFlights() {
        return !unflown.isEmpty();
    }
}
