package org.stickney.optimizer.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Transfer;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.time.Dates;

/** What has been sampled of one leg, and what was left out. */
final class Tally {
    private static final String REMEDY = "; more effort or narrower dates would cover more";

    private final DoubleSummaryStatistics departures = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics durations = new DoubleSummaryStatistics();
    private final BitSet models = new BitSet();
    private int revolutions;

    /** Of the last pass: the share of the lattice that each thinned model got, and the step between sparse departures. */
    private final Map<String, Double> thinned = new TreeMap<>();

    private double sparse;

    /** The least cost that its beam cut. */
    private double cut = Double.POSITIVE_INFINITY;

    void add(Model model, double departure, Transfer transfer) {
        departures.accept(departure);
        durations.accept(transfer.end() - departure);
        models.set(model.index());
        revolutions = Math.max(revolutions, transfer.revolutions());
    }

    void add(Tally other) {
        departures.combine(other.departures);
        durations.combine(other.durations);
        models.or(other.models);
        revolutions = Math.max(revolutions, other.revolutions);
    }

    /** Begins a pass. */
    void begin() {
        thinned.clear();
        sparse = 0;
        cut = Double.POSITIVE_INFINITY;
    }

    void thinned(Model model, double share) {
        thinned.put(model.id(), share);
    }

    void sparse(double step) {
        sparse = Math.max(sparse, step);
    }

    void trimmed(double cost) {
        cut = Math.min(cut, cost);
    }

    /** Whether the last pass would have covered more with a larger budget. */
    boolean isLimited() {
        return !thinned.isEmpty() || sparse > 0 || Double.isFinite(cut);
    }

    /** Empty if the leg was not reached, or no model gave a transfer. */
    Optional<SearchCoverage.Leg> covered(Course course) {
        return departures.getCount() == 0
                ? Optional.empty()
                : Optional.of(new SearchCoverage.Leg(
                        course.leg.from().step(),
                        course.leg.to().step(),
                        Dates.ofTdbSeconds(departures.getMin()),
                        Dates.ofTdbSeconds(departures.getMax()),
                        new Bounds(durations.getMin(), durations.getMax()),
                        revolutions,
                        models.stream()
                                .mapToObj(index -> course.models.get(index).id())
                                .toList(),
                        departures.getCount()));
    }

    /** A flight that the beam cut can have mattered only if it cost less than the best that was found. */
    List<String> limits(Course course, double best) {
        List<String> limits = new ArrayList<>();
        if (departures.getCount() == 0) {
            return limits;
        }
        String leg = "from " + course.problem.name(course.leg.from().step()) + " to "
                + course.problem.name(course.leg.to().step());
        if (course.clock.cutsDepartures()) {
            limits.add("the start of the flight " + leg + " is not bounded, and was sought from "
                    + day(departures.getMin()) + " to " + day(departures.getMax()));
        }
        if (models.stream().mapToObj(course.models::get).anyMatch(course.clock::cutsArrivals)) {
            limits.add("nothing limits the flight " + leg + ", and it was sought up to " + days(durations.getMax()));
        }
        if (sparse > 0) {
            limits.add("the start of the flight " + leg + " was sampled only every " + days(sparse) + REMEDY);
        }
        if (!thinned.isEmpty()) {
            limits.add("the dates of the flight " + leg + " were sampled only in part: "
                    + thinned.entrySet().stream()
                            .map(model -> (int) Math.ceil(100 * model.getValue()) + "% by " + model.getKey())
                            .collect(Collectors.joining(", "))
                    + REMEDY);
        }
        if (cut < best) {
            limits.add("only the cheapest flights " + leg + " went on to the next leg" + REMEDY);
        }
        return limits;
    }

    @Override
    public String toString() {
        return departures.getCount() + " transfers so far, thinned " + thinned;
    }

    private static String day(double time) {
        return Dates.utcText(Dates.ofTdbSeconds(time)).substring(0, 10);
    }

    private static String days(double seconds) {
        return new BigDecimal(seconds / Constants.JULIAN_DAY)
                        .round(new MathContext(3))
                        .toPlainString() + " d";
    }
}
