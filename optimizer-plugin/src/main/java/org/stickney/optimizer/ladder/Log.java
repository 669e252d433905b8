package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.nlp.Timers;
import org.stickney.optimizer.ocp.InputChecks;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.StateWarnings;
import org.stickney.optimizer.ocp.Trajectory;

/** The record of a climb: its rungs, and the best that it has to show if it goes no higher. */
final class Log {
    private final Problem problem;
    private final Consumer<Rung> progress;
    private final Optional<Consumer<Solution>> interim;
    private final Optional<Until> until;
    private final Status claim;
    private final List<Service> services;
    private final List<Rung> rungs = new ArrayList<>();
    private String current = "start";
    private String reached = "start";
    private String estimated = "start";
    private Supplier<Optional<Solution>> best = Optional::empty;
    private Height height = Height.NOTHING;
    private double payoff;
    private @Nullable Failure failure;
    private Optional<String> impossible = Optional.empty();
    private Optional<SearchCoverage> coverage = Optional.empty();
    private final Set<String> told = new HashSet<>();
    private final List<String> lapses = new ArrayList<>();

    /** How good a thing to show is, the worst first. */
    enum Height {
        NOTHING,
        INITIAL_GUESS,
        STALLED,
        FIRST_DIRECT,
        DIRECT,
        ARCS,
        PHASED,
        EXTREMAL,
        ESTIMATE,
        REFUSED,
        FEASIBLE,
        OPTIMAL
    }

    /** The claim is the status of a solve that succeeds. A better one is lowered to it. */
    Log(Problem problem, SolveOptions options, Status claim, List<Service> services) {
        this.problem = problem;
        this.claim = claim;
        this.services = services;
        progress = options.progress();
        interim = options.interim();
        until = options.until();
    }

    /** Whether the solve was asked to go no higher than a rung. */
    boolean stopsBy(Until rung) {
        return until.filter(last -> last.compareTo(rung) <= 0).isPresent();
    }

    /** Keeps the result of the last rung that has ended as the answer, unless an earlier round had a better. */
    void estimate(Trajectory trajectory) {
        estimate(Solutions.of(problem, trajectory), Solutions.payoff(problem, trajectory));
    }

    /** The gain is comparable between the rounds of one solve. */
    void estimate(Solution figures, double gain) {
        if (height != Height.ESTIMATE || gain > payoff) {
            estimated = reached;
            keepSolution(Height.ESTIMATE, gain, () -> figures);
        }
    }

    /** Tells of the mission's likely mistakes, before the first rung. */
    Log checked() {
        InputChecks checks = InputChecks.in(problem);
        impossible = checks.impossible();
        begin("warning");
        checks.doubts().forEach(this::end);
        StateWarnings.of(problem.mission(), problem.toolkit().ephemeris()).forEach(this::end);
        impossible.ifPresent(this::end);
        begin("start");
        return this;
    }

    /** Records what the search has covered, and tells of each new limit. */
    void cover(SearchCoverage covered) {
        coverage = Optional.of(covered);
        covered.limits().forEach(this::tell);
    }

    /** Records that something better than the solution may have been lost above the search. */
    void limit(String limit) {
        if (!lapses.contains(limit)) {
            lapses.add(limit);
            tell(limit);
        }
    }

    private void tell(String limit) {
        if (told.add(limit)) {
            Rung rung = new Rung("search limit", limit);
            rungs.add(rung);
            progress.accept(rung);
        }
    }

    void begin(String rung) {
        current = rung;
    }

    void end(String outcome) {
        reached = current;
        Rung rung = new Rung(current, outcome);
        rungs.add(rung);
        progress.accept(rung);
        Timers.lap(current);
    }

    /** Keeps a trajectory if it is from a higher rung than the one kept. It is only written out if it is needed. */
    void keep(Height rung, Supplier<Trajectory> trajectory) {
        keepSolution(rung, () -> Solutions.of(problem, trajectory.get()));
    }

    void keepSolution(Height rung, Supplier<Solution> solution) {
        keepSolution(rung, Double.NEGATIVE_INFINITY, solution);
    }

    /** Of two from one rung, the later is kept only if its payoff is greater. */
    void keepSolution(Height rung, double gain, Supplier<Solution> solution) {
        if (rung.compareTo(height) > 0 || (rung == height && gain > payoff)) {
            height = rung;
            payoff = gain;
            failure = null;
            best = () -> {
                try {
                    return Optional.of(solution.get());
                } catch (PropagationException | CoverageException | MathRuntimeException e) {
                    return Optional.empty();
                }
            };
            if (interim.isPresent()) {
                Optional<Solution> kept = best.get();
                best = () -> kept;
                interim.get().accept(solution(new Failure(current, "the solve got no further")));
            }
        }
    }

    /** Ends the rung. The failure that is reported is the first above the trajectory that is kept. */
    void fail(String reason) {
        end("failed: " + reason);
        if (failure == null) {
            failure = new Failure(current, reason);
        }
    }

    void stop(String reason) {
        failure = new Failure(current, reason);
    }

    private Failure explained(Failure found) {
        return impossible
                .map(proof -> new Failure(found.rung(), found.reason() + ". There is " + proof))
                .orElse(found);
    }

    Solution solution() {
        return solution(failure);
    }

    private Solution solution(@Nullable Failure why) {
        Optional<Solution> kept = best.get();
        Optional<Certificate> certificate = kept.flatMap(Solution::certificate);
        Status status = certificate
                .map(found -> found.passed() ? claim : found.feasible() ? Status.FEASIBLE : Status.FAILED)
                .orElse(height == Height.ESTIMATE ? Status.ESTIMATE : Status.FAILED);
        Optional<Failure> shortfall = status == Status.ESTIMATE
                ? Optional.of(new Failure(estimated, "the solve was asked to stop here"))
                : Optional.ofNullable(why).map(this::explained);
        return new Solution(
                status,
                problem.mission(),
                // A path that does not join up has no totals worth the name.
                kept.filter(any -> height.compareTo(Height.STALLED) > 0).flatMap(Solution::totals),
                kept.map(Solution::events).orElse(List.of()),
                kept.map(Solution::arcs).orElse(List.of()),
                certificate,
                rungs,
                status == claim ? Optional.empty() : shortfall,
                services,
                kept.map(Solution::optima).orElse(List.of()),
                kept.map(Solution::sensitivities).orElse(List.of()),
                coverage.map(found -> new SearchCoverage(
                        found.effort(),
                        found.legs(),
                        Stream.concat(found.limits().stream(), lapses.stream()).toList())));
    }
}
