package org.stickney.formats.solution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;

/**
 * The migration of a solution file with no {@code search} key. The release that wrote such files gave each outer
 * planet the GM of its whole system, kept every body on its conic and knew fewer bodies, and their arcs fly only so.
 */
final class FirstRelease {
    /** In m3/s2, from JPL's DE405. */
    private static final List<Map.Entry<Body, Double>> SYSTEMS = List.of(
            Map.entry(Body.JUPITER, 126712767.857796e9),
            Map.entry(Body.SATURN, 37940626.06113728e9),
            Map.entry(Body.URANUS, 5794549.007071874e9),
            Map.entry(Body.NEPTUNE, 6836534.063879261e9),
            Map.entry(Body.PLUTO, 981.6008877070044e9));

    /** It knew neither their masses nor their sizes. */
    private static final List<Body> LATER = Stream.of(
                    "io", "europa", "ganymede", "callisto", "titan", "ceres", "pallas", "vesta")
            .map(Body::of)
            .toList();

    /** Stands for no mass and no size, since a mission gives only positive ones. */
    private static final double NONE = 1e-30;

    private FirstRelease() {}

    /** The mission with what that release took for granted written into it. */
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
        for (Body body : LATER) {
            bodies.computeIfPresent(
                    body,
                    (key, given) -> given.withMu(given.mu().orElse(NONE))
                            .withRadius(given.radius().orElse(NONE)));
        }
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
