package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** Solves example missions, each once for all the tests that ask. */
final class Examples {
    static final Toolkit TOOLKIT = Installed.toolkit();

    private static final Map<List<String>, Solution> SOLVED = new ConcurrentHashMap<>();

    private Examples() {}

    /** Fails the test unless the solution is certified. */
    static Solution certified(String name, String... overrides) {
        List<String> key = Stream.concat(Stream.of(name), Stream.of(overrides)).toList();
        return SOLVED.computeIfAbsent(
                key, unused -> certified(Installed.example(name, overrides), SolveOptions.defaults()));
    }

    static Solution certified(Mission mission, SolveOptions options) {
        Solution solution = solve(mission, options);
        assertThat(solution.status()).as("%s", solution.ladder()).isEqualTo(Status.OPTIMAL);
        return solution;
    }

    static Solution solve(Mission mission, SolveOptions options) {
        return new PontryaginOptimizer().solve(mission, TOOLKIT, options);
    }

    static double deltaV(Solution solution) {
        return solution.totals().orElseThrow().deltaV();
    }

    static double days(Solution solution) {
        return solution.totals().orElseThrow().duration() / Constants.JULIAN_DAY;
    }

    /** The days for which an engine runs in a step. */
    static double daysOn(Solution solution, int step) {
        return solution.arcs().stream()
                        .filter(arc -> arc.step() == step && arc.engine().isPresent())
                        .mapToDouble(
                                arc -> arc.end().date().durationFrom(arc.start().date()))
                        .sum()
                / Constants.JULIAN_DAY;
    }

    static List<Double> impulses(Solution solution) {
        return solution.events().stream()
                .flatMap(event -> event.deltaV().stream())
                .map(Vector3D::getNorm)
                .toList();
    }

    static Event event(Solution solution, int step) {
        return solution.events().stream()
                .filter(event -> event.step() == step)
                .findFirst()
                .orElseThrow();
    }
}
