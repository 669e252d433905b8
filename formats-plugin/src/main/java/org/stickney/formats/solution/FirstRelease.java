package org.stickney.formats.solution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;

/**
 * The migration of a solution file with no {@code search} key. The release that wrote such files gave each outer
 * planet the GM of its whole system and kept every body on its conic, and their arcs fly only so.
 */
final class FirstRelease {
    /** In m3/s2, from JPL's DE405. */
    private static final List<Map.Entry<Body, Double>> SYSTEMS = List.of(
            Map.entry(Body.JUPITER, 126712767.857796e9),
            Map.entry(Body.SATURN, 37940626.06113728e9),
            Map.entry(Body.URANUS, 5794549.007071874e9),
            Map.entry(Body.NEPTUNE, 6836534.063879261e9),
            Map.entry(Body.PLUTO, 981.6008877070044e9));

    private FirstRelease() {}

    /** The mission with those masses written into it, for each planet that attracts and has no GM given, and those conics. */
    static Mission writtenInto(Mission mission) {
        Map<Body, BodySettings> bodies = new LinkedHashMap<>(mission.bodies());
        for (Map.Entry<Body, Double> system : SYSTEMS) {
            Body planet = system.getKey();
            boolean attracts = IntStream.range(0, mission.timeline().size())
                    .anyMatch(step -> mission.gravity(step).contains(planet));
            if (attracts && mission.settings(planet).mu().isEmpty()) {
                bodies.put(planet, mission.settings(planet).withMu(system.getValue()));
            }
        }
        mission.bodies()
                .forEach((body, settings) -> settings.orbit()
                        .map(orbit -> mission.settings(orbit.around()))
                        .filter(centre -> centre.j2() != 0 || centre.harmonics().isPresent())
                        .ifPresent(centre -> bodies.put(
                                body,
                                bodies.getOrDefault(body, settings)
                                        .withPerturbed(settings.perturbed().orElse(false)))));
        return new Mission(
                mission.name(),
                mission.objective(),
                mission.gravity(),
                mission.indirectTerms(),
                bodies,
                mission.mass(),
                mission.engines(),
                mission.timeline(),
                mission.source(),
                mission.stages(),
                mission.drag(),
                mission.solarPressure(),
                mission.launcher());
    }
}
