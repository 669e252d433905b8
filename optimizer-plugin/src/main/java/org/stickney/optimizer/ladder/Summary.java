package org.stickney.optimizer.ladder;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.utils.Constants;
import org.stickney.api.solution.Certificate;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/** A trajectory in a few words, for the record of the ladder. */
final class Summary {
    private Summary() {}

    static String of(Problem problem, Trajectory trajectory) {
        String figure = switch (problem.mission().objective()) {
            case MAX_MASS -> String.format(Locale.ROOT, "%.3f kg", Solutions.finalMass(problem, trajectory));
            case MIN_DELTA_V -> String.format(Locale.ROOT, "%.5f km/s", trajectory.deltaV() / 1000);
            case MIN_TIME -> String.format(Locale.ROOT, "%.4f d", trajectory.duration() / Constants.JULIAN_DAY);
        };
        return figure + ", leaving " + day(trajectory.start());
    }

    static String day(double time) {
        return Dates.utcText(Dates.ofTdbSeconds(time)).substring(0, 10);
    }

    static String count(int number, String singular, String plural) {
        return number + " " + (number == 1 ? singular : plural);
    }

    static String faults(Stream<Certificate.Check> checks) {
        return checks.filter(check -> !check.passed())
                .map(check -> String.format(
                        Locale.ROOT,
                        "%s is %.2g, over %.2g (%s)",
                        check.name(),
                        check.value(),
                        check.tolerance(),
                        check.where()))
                .collect(Collectors.joining("; "));
    }
}
