package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Problem;

/**
 * The discrete choices of the apsidal search.
 *
 * @param waits for each step, its coasts. A cruise or an impulses step has a manoeuvre between each two
 */
record Pattern(List<List<Wait>> waits) {
    private static final List<Wait> APSIDAL = List.of(Wait.NONE, Wait.TO_APOAPSIS, Wait.TO_PERIAPSIS);

    /**
     * All of a mission's patterns, or a seeded sample if there are more than {@code most}.
     *
     * @param slides whether the departure may be anywhere along its orbit, so that a wait after it gains nothing
     */
    static List<Pattern> of(Problem problem, boolean slides, int most) {
        List<List<List<Wait>>> options = new ArrayList<>();
        List<Wait> first = List.of(slides ? Wait.NONE : Wait.ANY);
        for (int step = 0; step < problem.steps(); step++) {
            options.add(options(problem, step, first));
            first = Leg.manoeuvres(problem.step(step)) ? APSIDAL : first;
        }
        double count = options.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        SplittableRandom random = new SplittableRandom(1);
        Set<Pattern> patterns = new LinkedHashSet<>();
        for (int k = 0; k < Math.min(count, most); k++) {
            List<List<Wait>> waits = new ArrayList<>();
            int digits = k;
            for (List<List<Wait>> own : options) {
                waits.add(own.get(count > most ? random.nextInt(own.size()) : digits % own.size()));
                digits /= own.size();
            }
            patterns.add(new Pattern(waits));
        }
        return List.copyOf(patterns);
    }

    private static List<List<Wait>> options(Problem problem, int step, List<Wait> first) {
        Step entry = problem.step(step);
        if (!(entry instanceof Step.Timed timed) || entry instanceof Step.Burn) {
            return List.of(List.of());
        }
        if (entry instanceof Step.Coast) {
            return timed.span().duration().isFixed()
                    ? List.of(List.of(Wait.NONE))
                    : first.stream().map(List::of).toList();
        }
        List<List<Wait>> options = new ArrayList<>();
        for (Wait wait : first) {
            options.add(List.of(wait, Wait.NONE));
            options.add(List.of(wait, Wait.TO_APOAPSIS, Wait.NONE));
            options.add(List.of(wait, Wait.TO_PERIAPSIS, Wait.NONE));
        }
        return options;
    }

    /** For each manoeuvre in turn, whether the last wait before it went to an apoapsis. */
    List<Boolean> atApoapsis(Problem problem) {
        List<Boolean> found = new ArrayList<>();
        Wait last = Wait.NONE;
        for (int step = 0; step < waits.size(); step++) {
            List<Wait> own = waits.get(step);
            for (int k = 0; k < Math.max(1, own.size()); k++) {
                last = k < own.size() && own.get(k) != Wait.NONE ? own.get(k) : last;
                if (k < kicks(problem, step)) {
                    found.add(last == Wait.TO_APOAPSIS);
                }
            }
        }
        return found;
    }

    /** How many manoeuvres a step makes. */
    int kicks(Problem problem, int step) {
        return Leg.manoeuvres(problem.step(step)) ? Math.max(1, waits.get(step).size() - 1) : 0;
    }
}
