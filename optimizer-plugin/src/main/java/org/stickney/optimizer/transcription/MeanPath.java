package org.stickney.optimizer.transcription;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.util.MathUtils;
import org.stickney.optimizer.nlp.Vectors;

/** A solution in mean elements, as functions of the time from its start. */
record MeanPath(List<Stretch> stretches) {
    /**
     * One solved cell of the averaged problem. All are of one length.
     *
     * @param before the slow elements
     * @param costate of the elements, with the mean longitude, and of the mass; in the middle
     * @param throttles at the stations
     * @param shortfall the delta-v beyond the engine's
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Stretch(
            double length, double[] before, double[] after, double[] costate, double[] throttles, double shortfall) {}

    double duration() {
        return stretches.size() * stretches.get(0).length;
    }

    /** That which the mean motion sweeps. */
    double angle(double mu) {
        return stretches.stream()
                .mapToDouble(stretch -> stretch.length
                        * Math.sqrt(mu)
                        * Math.exp(
                                -0.75 * (stretch.before[Equinoctial.LOG_AXIS] + stretch.after[Equinoctial.LOG_AXIS])))
                .sum();
    }

    /** Counted in stretches. */
    private double place(double offset) {
        return offset / stretches.get(0).length;
    }

    private int index(double offset) {
        return Math.min((int) place(offset), stretches.size() - 1);
    }

    double[] elements(double offset) {
        Stretch stretch = stretches.get(index(offset));
        return Vectors.sum(
                stretch.before, place(offset) - index(offset), Vectors.sum(stretch.after, -1, stretch.before));
    }

    double[] costate(double offset) {
        return between(place(offset), stretch -> stretch.costate);
    }

    /** At a true longitude. */
    double throttle(double offset, double longitude) {
        double place = MathUtils.normalizeAngle(longitude, Math.PI) / MeanRates.SPACING;
        int station = (int) place;
        return between(Math.max(0.5, Math.min(place(offset), stretches.size() - 0.5)), stretch -> new double[] {
            (1 - place + station) * stretch.throttles[station % MeanRates.STATIONS]
                    + (place - station) * stretch.throttles[(station + 1) % MeanRates.STATIONS]
        })[0];
    }

    /** The delta-v beyond the engine's. */
    double shortfall() {
        return stretches.stream().mapToDouble(Stretch::shortfall).sum();
    }

    /** The same, each second. */
    double shortfall(double offset) {
        Stretch stretch = stretches.get(index(offset));
        return stretch.shortfall / stretch.length;
    }

    /** What is known in the middle of each stretch, on the line through the two nearest. */
    private double[] between(double place, Function<Stretch, double[]> part) {
        int early = Math.max(0, Math.min((int) (place - 0.5), stretches.size() - 2));
        double[] first = part.apply(stretches.get(early));
        return Vectors.sum(first, place - 0.5 - early, Vectors.sum(part.apply(stretches.get(early + 1)), -1, first));
    }
}
