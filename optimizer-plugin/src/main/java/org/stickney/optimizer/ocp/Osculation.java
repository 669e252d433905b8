package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.OrbitElement;
import org.stickney.optimizer.conditions.MeanElements;

/** Orbits whose osculating size J2 moves so far in a revolution that a solve could meet it without staying on it. */
record Osculation(Problem problem) {

    /** Of the orbit's energy. A transfer orbit to the geostationary one swings by 1.1%, and a low one of Jupiter by 4.4%. */
    private static final double NOTABLE = 0.05;

    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        for (int step : problem.graph().targets()) {
            problem.graph()
                    .target(step)
                    .orbit()
                    .filter(orbit -> !orbit.isMean()
                            && !orbit.bounds(OrbitElement.TRUE_ANOMALY).isFixed()
                            && problem.gravity(step).contains(orbit.around()))
                    .flatMap(orbit -> doubt(step, orbit.around()))
                    .ifPresent(doubts::add);
        }
        return doubts;
    }

    private Optional<String> doubt(int step, Body body) {
        MeanElements theory =
                MeanElements.of(problem.mission(), body, problem.bodies().constants(body));
        if (theory.strength() == 0) {
            return Optional.empty();
        }
        Orbits orbits = Orbits.at(problem, step, body);
        double lowest = Math.max(orbits.distance().min(), problem.bodies().floor(body));
        // J2's potential, mu J2 R^2 (3 sin^2(latitude) - 1) / 2 r^3, differs by this from the equator to the pole.
        double swing = 1.5 * theory.mu() * Math.abs(theory.strength()) / Math.pow(lowest, 3);
        double energy = Math.max(
                Math.abs(orbits.energy().min()), Math.abs(orbits.energy().max()));
        return swing > NOTABLE * energy
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "%s.orbit: the elements are osculating, and near %s its J2 changes their c3 by up to %.3g km2/s2, so they may be met where they are far from their mean; add 'mean: true'",
                        problem.path(step),
                        body,
                        2 * swing / 1e6))
                : Optional.empty();
    }
}
