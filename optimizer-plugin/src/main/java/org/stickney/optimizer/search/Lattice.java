package org.stickney.optimizer.search;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Bounds;

/** The times at which one leg is sampled. */
final class Lattice {
    /** Steps in a period: at a junction, where the error in time shows as one in the excess velocity, and elsewhere. */
    private static final double AT_JUNCTION = 40;

    private static final double ELSEWHERE = 24;

    /** A narrow window gets this many steps, if they are no finer than the usual ones by more than a factor. */
    private static final int FEWEST_STEPS = 12;

    private static final double FINEST = 6;

    private final Course course;
    private final double period;

    /** The factor on the steps. */
    private final double coarseness;

    /** The next leg is given if the two meet at a junction. */
    Lattice(Course course, @Nullable Course next, double coarseness) {
        this.course = course;
        this.coarseness = coarseness;
        period = Math.min(course.clock.period(-1), next == null ? Double.POSITIVE_INFINITY : next.clock.period(1));
    }

    /** Between arrivals. */
    double step() {
        return coarseness * period / (course.leg.to().junction() ? AT_JUNCTION : ELSEWHERE);
    }

    double[] departures(Bounds window, int most) {
        return times(window, Math.max(departureStep(window), (window.max() - window.min()) / most));
    }

    double departureCount(Bounds window) {
        return 1 + Math.ceil((window.max() - window.min()) / departureStep(window));
    }

    private double departureStep(Bounds window) {
        return narrowed(
                window, coarseness * course.clock.period(1) / (course.leg.to().junction() ? AT_JUNCTION : ELSEWHERE));
    }

    private double narrowed(Bounds window, double step) {
        return Math.max(step / FINEST, Math.min(step, coarseness * (window.max() - window.min()) / FEWEST_STEPS));
    }

    /** Evenly, with both ends. */
    private static double[] times(Bounds window, double step) {
        int steps = (int) Math.ceil((window.max() - window.min()) / step);
        double[] times = new double[steps + 1];
        Arrays.setAll(times, i -> i == steps ? window.max() : window.min() + (window.max() - window.min()) * i / steps);
        return times;
    }

    /** About how many {@link #arrivals} there are. */
    double count(Departure departure, Model model) {
        Bounds window = course.clock.arrivals(departure.arrivals, departure.time, model);
        return model.isOpenEnded() ? 1 : 1 + (window.max() - window.min()) / step(window, model);
    }

    private double step(Bounds window, Model model) {
        Bounds whole = course.leg.to().junction()
                ? course.clock.allowedArrivals(course.clock.schedule().blank())
                : window;
        double step = narrowed(whole, step());
        return step
                * Math.max(
                        1,
                        Math.floor(Math.min(
                                        coarseness * model.transfers().resolution(),
                                        (whole.max() - whole.min()) / FEWEST_STEPS)
                                / step));
    }

    /** At a junction they are multiples of the step, so that flights from different departures meet there. */
    double[] arrivals(Departure departure, Model model) {
        Bounds window = course.clock.arrivals(departure.arrivals, departure.time, model);
        if (model.isOpenEnded()) {
            return new double[] {window.min()};
        }
        double step = step(window, model);
        if (!course.leg.to().junction()) {
            return times(window, step);
        }
        long first = (long) Math.ceil(window.min() / step);
        long last = (long) Math.floor(window.max() / step);
        return first > last
                ? new double[] {(window.min() + window.max()) / 2}
                : LongStream.rangeClosed(first, last).mapToDouble(i -> i * step).toArray();
    }
}
