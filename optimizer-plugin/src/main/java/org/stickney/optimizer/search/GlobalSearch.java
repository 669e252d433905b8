package org.stickney.optimizer.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stickney.api.search.LegModel;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Schedule;

/**
 * The first rung: a search on conics over all that the mission allows, leg by leg.
 *
 * <p>Legs that meet at junctions make a tour, which is sampled from end to end before any of it is refined, since a
 * leg to a flyby has no minima of its own. A large tour is sampled up to three times, ever more finely, and the best cost
 * of each pass bounds the next. The minima of one tour are the starts of the next.
 */
public final class GlobalSearch {
    /**
     * The work for one leg of a tour in the last pass of the first round, in Lambert problems; and the flights that it
     * keeps. A lone leg gets a third, since its samples need not meet.
     */
    private static final double BUDGET = 1e6;

    private static final int BEAM = 20_000;

    /** The share of those that each pass has. */
    private static final double[] PASSES = {1.0 / 25, 1.0 / 5, 1};

    /** The factor on the steps of a tour in each pass. Flights must meet on its lattice, so it cannot just be thinned. */
    private static final double[] COARSENESS = {3, 1.7, 1};

    /** A sample is kept up to this factor on the best cost: in the last tour, and in one whose dates bind another. */
    private static final double SLACK = 1.05;

    private static final double EARLY_SLACK = 1.5;

    /** What the lattice adds to the cost of a sample, in the leg's speed. */
    private static final double LATTICE_ERROR = 0.03;

    private final List<Course> courses = new ArrayList<>();
    private final List<Tally> tallies = new ArrayList<>();
    private final Workers workers;
    private final Runnable checkpoint;
    private double best = Double.POSITIVE_INFINITY;
    private int rounds;

    /** The checkpoint runs often, and may throw. */
    public GlobalSearch(Problem problem, List<LegModel> models, Workers workers, Runnable checkpoint) {
        this.workers = workers;
        this.checkpoint = checkpoint;
        List<Leg> legs = problem.legs();
        Schedule schedule = problem.schedule()
                .withDurations(
                        legs.stream().flatMap(leg -> leg.briefBurns().stream()).toList(), step -> 0);
        for (int k = 0; k < legs.size(); k++) {
            courses.add(new Course(problem, legs.get(k), k == 0 ? null : legs.get(k - 1), schedule, models));
            tallies.add(new Tally());
        }
    }

    /** One more round, about twice as thorough as the last and with other samples. The most promising candidate comes first. */
    public List<Candidate> round() {
        double breadth = Math.pow(2, rounds++);
        List<@Nullable Flight> starts = Collections.singletonList(null);
        List<Flight> minima = List.of();
        for (int first = 0, last = 0; last < courses.size() && !starts.isEmpty(); last++) {
            if (!courses.get(last).leg.to().junction()) {
                minima = tour(starts, first, last, breadth);
                starts = new ArrayList<>(minima);
                first = last + 1;
            }
        }
        minima.stream().findFirst().ifPresent(flight -> best = Math.min(best, flight.cost()));
        return minima.stream()
                .map(Candidate::new)
                .sorted(Comparator.comparingDouble(Candidate::promise))
                .toList();
    }

    private List<Flight> tour(List<@Nullable Flight> starts, int first, int last, double breadth) {
        Refinement refinement = new Refinement(workers, checkpoint, breadth);
        List<Flight> minima = new ArrayList<>();
        for (int pass = 0; pass < PASSES.length; pass++) {
            Sampler.Effort effort = new Sampler.Effort(
                    breadth * PASSES[pass] * BUDGET / (first < last ? 1 : 3),
                    (first < last ? COARSENESS[pass] : 1) / Math.sqrt(breadth),
                    (int) (Math.min(4, breadth) * Math.sqrt(PASSES[pass]) * BEAM),
                    (long) PASSES.length * rounds + pass,
                    workers,
                    checkpoint);
            Optional<Candidate> incumbent = minima.stream()
                    .min(Comparator.comparingDouble(Flight::cost))
                    .map(Candidate::new);
            double slack = last == courses.size() - 1 ? SLACK : EARLY_SLACK;
            double bound = incumbent
                    .map(known -> slack * known.cost() + 2 * known.uncertainty())
                    .orElse(Double.POSITIVE_INFINITY);
            List<@Nullable Flight> parents = starts;
            List<Flight> samples = List.of();
            for (int k = first; k <= last && !parents.isEmpty(); k++) {
                Course course = courses.get(k);
                samples = new Sampler(
                                course,
                                k < last ? courses.get(k + 1) : null,
                                courses.get(0),
                                effort,
                                bound + LATTICE_ERROR * course.leg.speed())
                        .extend(parents, tallies.get(k));
                parents = new ArrayList<>(samples);
                Trace.solve("pass %d, leg %d: %d flights, %s", pass, k, samples.size(), tallies.get(k));
            }
            boolean more = pass < PASSES.length - 1
                    && (first < last || tallies.get(last).isLimited());
            minima.addAll(refinement.minima(samples, more ? Math.sqrt(PASSES[pass]) / 2 : 1));
            minima.stream()
                    .min(Comparator.comparingDouble(Flight::cost))
                    .ifPresent(flight -> Trace.solve("pass %d: %s", effort.seed(), new Candidate(flight)));
            if (!more) {
                break;
            }
        }
        return refinement.finish(minima, first);
    }

    /** What the rounds so far have covered. */
    public SearchCoverage coverage() {
        List<SearchCoverage.Leg> legs = new ArrayList<>();
        List<String> limits = new ArrayList<>();
        for (int k = 0; k < courses.size(); k++) {
            tallies.get(k).covered(courses.get(k)).ifPresent(legs::add);
            limits.addAll(tallies.get(k).limits(courses.get(k), best));
        }
        return new SearchCoverage(rounds, legs, limits);
    }

    /** The first leg for which no model gave a transfer, in words. */
    public Optional<String> unflown() {
        return IntStream.range(0, courses.size())
                .filter(k -> tallies.get(k).covered(courses.get(k)).isEmpty())
                .mapToObj(courses::get)
                .findFirst()
                .map(course -> "from " + course.problem.name(course.leg.from().step()) + " to "
                        + course.problem.name(course.leg.to().step()));
    }
}
