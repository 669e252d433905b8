package org.stickney.api.mission;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;

/** Tells the planets that a mission sees only from outside the orbits of their moons. */
final class DistantPlanets {
    /** The moons of Mars weigh 2e-8 of it, and the Moon is a body that a mission lists for itself. */
    private static final Map<Body, Body> BARYCENTRES = Map.of(
            Body.JUPITER, Body.ofNaifId(5),
            Body.SATURN, Body.ofNaifId(6),
            Body.URANUS, Body.ofNaifId(7),
            Body.NEPTUNE, Body.ofNaifId(8),
            Body.PLUTO, Body.ofNaifId(9));

    private DistantPlanets() {}

    /** The barycentre whose mass a body pulls with; empty if it pulls with its own. */
    static Optional<Body> barycentre(Mission mission, Body planet, Ephemeris ephemeris) {
        Body barycentre = BARYCENTRES.get(planet);
        if (barycentre == null) {
            return Optional.empty();
        }
        List<Body> held = ephemeris.bodies();
        Predicate<Body> isMoon = body ->
                held.contains(body) && ephemeris.constants(body).primary().equals(Optional.of(planet));
        for (int step = 0; step < mission.timeline().size(); step++) {
            List<Body> gravity = mission.gravity(step);
            if ((gravity.contains(planet) && !gravity.contains(Body.SUN))
                    || gravity.stream().anyMatch(isMoon)
                    || centre(mission.timeline().get(step))
                            .filter(isMoon.or(planet::equals))
                            .isPresent()) {
                return Optional.empty();
            }
        }
        return Optional.of(barycentre).filter(held::contains);
    }

    /** The body at or near which a step takes place. */
    private static Optional<Body> centre(Step step) {
        Place place = step instanceof Step.Target target ? target.place() : new Place.Anywhere();
        if (place instanceof Place.AtBody at) {
            return Optional.of(at.body());
        }
        if (place instanceof Place.AtState at) {
            return Optional.of(at.around());
        }
        if (place instanceof Place.OnOrbit on) {
            return Optional.of(on.around());
        }
        if (place instanceof Place.Periapsis at) {
            return Optional.of(at.body());
        }
        return place instanceof Place.Custom custom ? Optional.of(custom.around()) : MissionRules.around(step);
    }
}
