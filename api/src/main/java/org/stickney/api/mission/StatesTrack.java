package org.stickney.api.mission;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Track;

/** A polynomial for each interval between states, made when it is first needed. */
final class StatesTrack implements Track {
    private static final int WINDOW = 4;

    private final Body body;
    private final List<BodyStates.State> states;
    private final double[] times;

    /** For each interval, the derivatives of the position at its start. */
    private final AtomicReferenceArray<double[][]> series;

    StatesTrack(Body body, List<BodyStates.State> states) {
        this.body = body;
        this.states = states;
        times = states.stream().mapToDouble(state -> state.tdbSeconds() + 0.0).toArray();
        series = new AtomicReferenceArray<>(times.length);
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        if (!(tdbSeconds >= start() && tdbSeconds <= end())) {
            throw new CoverageException("the list of states", body, tdbSeconds, start(), end());
        }
        // Adding zero turns -0.0, which the search puts before 0.0, into 0.0.
        int found = Arrays.binarySearch(times, tdbSeconds + 0.0);
        int interval = Math.min(times.length - 2, found >= 0 ? found : -found - 2);
        if (times[interval] == times[interval + 1]) {
            interval++;
        }
        if (series.get(interval) == null) {
            series.set(interval, fit(interval));
        }
        double[][] derivatives = series.get(interval);
        double past = tdbSeconds - times[interval];
        for (int k = 0; k <= order; k++) {
            for (int axis = 0; axis < 3; axis++) {
                double sum = 0;
                for (int n = derivatives.length - 1; n >= k; n--) {
                    sum = derivatives[n][axis] + sum * past / (n - k + 1);
                }
                out[3 * k + axis] = sum;
            }
        }
    }

    /** The window grows evenly to both sides, and stops at a maneuver. */
    private double[][] fit(int interval) {
        int first = interval;
        int last = interval + 1;
        while (last - first + 1 < WINDOW) {
            boolean earlier = first > 0 && times[first - 1] < times[first];
            boolean later = last + 1 < times.length && times[last + 1] > times[last];
            if (earlier && (!later || first == interval)) {
                first--;
            } else if (later) {
                last++;
            } else {
                break;
            }
        }
        HermiteInterpolator curve = new HermiteInterpolator();
        for (BodyStates.State state : states.subList(first, last + 1)) {
            curve.addSamplePoint(
                    state.tdbSeconds() - times[interval],
                    state.position().toArray(),
                    state.velocity().toArray());
        }
        return curve.derivatives(0, 2 * (last - first) + 1);
    }

    @Override
    public double start() {
        return times[0];
    }

    @Override
    public double end() {
        return times[times.length - 1];
    }
}
