package org.stickney.ephemeris.spk;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.track.PolynomialTrack;
import org.stickney.ephemeris.track.PolynomialTrack.Piece;

/**
 * SPK type 13: states at unequal steps, and the polynomial that meets the positions and velocities of a window of them.
 * An even window has the time between its middle two epochs, and an odd one is centred on the nearest epoch.
 */
final class HermiteSegment {

    private static final int STATE = 6;
    /** Above the 14 states that SPICE allows. */
    private static final int MAX_WINDOW = 32;

    private final SegmentData data;
    private final double[] epochs;
    private final int window;

    private HermiteSegment(SegmentData data) {
        this.data = data;
        int count = data.trailing(1, 2, Integer.MAX_VALUE);
        window = Math.min(count, data.trailing(2, 0, MAX_WINDOW - 1) + 1);
        epochs = data.epochs(count, STATE, (count - 1) / SegmentData.DIRECTORY_STEP + 2);
        if (data.summary().start() < epochs[0] || data.summary().end() > epochs[count - 1]) {
            throw data.corrupt("do not span the time that the index claims");
        }
    }

    static Track open(SegmentData data) {
        HermiteSegment segment = new HermiteSegment(data);
        double[] ends = IntStream.rangeClosed(0, segment.epochs.length - segment.window)
                .mapToDouble(segment::end)
                .toArray();
        return new PolynomialTrack(segment.epochs[0], ends, segment::piece);
    }

    /** The last instant of the window that begins with this state. */
    private double end(int first) {
        if (first + window == epochs.length) {
            return epochs[epochs.length - 1];
        }
        int middle = first + window / 2;
        return window % 2 == 0 ? epochs[middle] : (epochs[middle] + epochs[middle + 1]) / 2;
    }

    private Piece piece(int first) {
        double from = first == 0 ? epochs[0] : end(first - 1);
        double origin = epochs[first + window / 2];
        double unit = end(first) - from;
        double[] states = data.read((long) first * STATE, window * STATE);
        // Taking the nearest states first keeps the rounding error of the divided differences small.
        List<Integer> order = IntStream.range(0, window)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(epochs[first + i] - origin)))
                .toList();
        HermiteInterpolator interpolator = new HermiteInterpolator();
        try {
            for (int i : order) {
                interpolator.addSamplePoint(
                        (epochs[first + i] - origin) / unit,
                        scaled(states, STATE * i, 1e3),
                        scaled(states, STATE * i + 3, 1e3 * unit));
            }
        } catch (MathRuntimeException e) {
            throw data.corrupt("have wrong times");
        }
        return data.checked(new Piece(origin, unit, List.of(interpolator.getPolynomials())), from, end(first));
    }

    private static double[] scaled(double[] values, int at, double factor) {
        return new double[] {factor * values[at], factor * values[at + 1], factor * values[at + 2]};
    }
}
