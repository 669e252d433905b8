package org.stickney.sweeps;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;

/**
 * The figures of one case, in SI. Those that it lacks are NaN, or empty.
 *
 * @param status that of a certified solution or an estimate, or else {@code failed} or {@code invalid}
 * @param start the case that it was continued from, or {@link #COLD}
 * @param payoff the objective's figure, signed so that more is better
 */
record Row(
        String status,
        int start,
        double payoff,
        double mass,
        double deltaV,
        double duration,
        String departure,
        int burns,
        int impulses,
        String reason)
        implements Serializable {

    static final int COLD = -1;
    static final String FAILED = "failed";
    static final String ESTIMATE = "estimate";
    static final String INVALID = "invalid";

    private static final int LONGEST_REASON = 2000;
    /** Payoffs that differ by less than this share are those of one optimum. */
    private static final double SAME = 1e-7;

    static Row failure(String status, String reason) {
        String line = reason.replaceAll("\\R", "; ").replaceAll("\\p{Cc}", " ");
        String cut = line.substring(0, Math.min(line.length(), LONGEST_REASON));
        return new Row(status, COLD, Double.NaN, Double.NaN, Double.NaN, Double.NaN, "", 0, 0, cut);
    }

    /** The figures of a failed solve would be those of a path that does not fly, so it gets none. */
    static Row of(Solution solution, int start) {
        boolean estimate = solution.status() == Status.ESTIMATE;
        if ((solution.failure().isPresent() && !estimate)
                || solution.status() == Status.FAILED
                || solution.totals().isEmpty()
                || (solution.events().isEmpty() && !estimate)) {
            return failure(
                    FAILED,
                    solution.failure()
                            .map(failure -> failure.rung() + ": " + failure.reason())
                            .orElse("the optimizer gave no trajectory and no reason"));
        }
        Solution.Totals totals = solution.totals().get();
        double mass = totals.finalMass().orElse(Double.NaN);
        double payoff = switch (solution.mission().objective()) {
            case MIN_DELTA_V -> -totals.deltaV();
            case MIN_TIME -> -totals.duration();
            default -> totals.finalMass().orElse(-totals.deltaV());
        };
        long impulses = solution.events().stream()
                .filter(event ->
                        event.deltaV().filter(change -> change.getNorm() > 0).isPresent())
                .count();
        return new Row(
                solution.status().name().toLowerCase(Locale.ROOT),
                start,
                payoff,
                mass,
                totals.deltaV(),
                totals.duration(),
                solution.events().isEmpty()
                        ? ""
                        : Dates.utcText(solution.events().get(0).date()),
                burns(solution.arcs()),
                (int) impulses,
                solution.failure().map(stop -> "stopped at " + stop.rung()).orElse(""));
    }

    private static int burns(List<Arc> arcs) {
        int burns = 0;
        Optional<String> before = Optional.empty();
        for (Arc arc : arcs) {
            burns += arc.engine().isPresent() && !arc.engine().equals(before) ? 1 : 0;
            before = arc.engine();
        }
        return burns;
    }

    /** Whether it has figures, certified or estimated. */
    boolean solved() {
        return !Double.isNaN(payoff);
    }

    boolean isEstimate() {
        return status.equals(ESTIMATE);
    }

    /** Whether the case is not a mission that can be solved. */
    boolean isInvalid() {
        return status.equals(INVALID);
    }

    /** Whether this is solved, and clearly better than a payoff, which is NaN for a failure. */
    boolean beats(double other) {
        return solved() && !(payoff <= other + margin(other));
    }

    static double margin(double payoff) {
        return SAME * Math.max(1, Math.abs(payoff));
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(status);
        out.writeInt(start);
        out.writeDouble(payoff);
        out.writeDouble(mass);
        out.writeDouble(deltaV);
        out.writeDouble(duration);
        out.writeUTF(departure);
        out.writeInt(burns);
        out.writeInt(impulses);
        out.writeUTF(reason);
    }

    static Row readFrom(DataInput in) throws IOException {
        return new Row(
                in.readUTF(),
                in.readInt(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readUTF(),
                in.readInt(),
                in.readInt(),
                in.readUTF());
    }
}
