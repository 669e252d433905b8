package org.stickney.ephemeris.spk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.track.PolynomialTrack;
import org.stickney.ephemeris.track.PolynomialTrack.Piece;

/**
 * SPK types 8, 9, 12, 13 and 18: states at epochs, and the polynomials through a window of them. An even window has the
 * time between its middle two epochs, and an odd one is centred on the nearest epoch. Near a segment's ends the window
 * stops moving, but in type 18 it loses the states that would lie beyond.
 */
final class InterpolatedSegment {

    /** What a packet holds and how it is interpolated, in the order of the subtypes of types 18 and 19. */
    private enum Method {
        /** Position, its rate, velocity and its rate: a Hermite polynomial for each pair. */
        TWO_HERMITE(12),
        /** Position and velocity, each with its own Lagrange polynomial. */
        LAGRANGE(6),
        /** Position and velocity, met by one Hermite polynomial. */
        HERMITE(6);

        private final int doubles;

        Method(int doubles) {
            this.doubles = doubles;
        }
    }

    /** Above the 28 states that SPICE allows. */
    private static final int MAX_WINDOW = 32;

    /** The share of a step by which the sum of equal steps may fall short of the segment's end through rounding. */
    private static final double SLACK = 1e-6;

    private static final int NO_RATE = -1;

    private final SegmentData data;
    private final Method method;
    private final double[] epochs;
    private final int window;

    /** How many states the first window would have before the first epoch, and the last beyond the last. */
    private final int overhang;

    private InterpolatedSegment(SegmentData data, Method method, double[] epochs, int window, int overhang) {
        this.data = data;
        this.method = method;
        this.epochs = epochs;
        this.window = window;
        this.overhang = overhang;
    }

    /** Types 8 and 12: the states, the first epoch, the step, the window less one, and the number of states. */
    static Track equalSteps(SegmentData data) {
        Method method = data.summary().type() == 8 ? Method.LAGRANGE : Method.HERMITE;
        int count = data.trailing(1, 2, Integer.MAX_VALUE);
        data.requireSize((long) count * method.doubles + 4);
        double start = data.trailing(4);
        double step = data.trailing(3);
        double[] epochs = data.ascending(
                IntStream.range(0, count).mapToDouble(i -> start + i * step).toArray());
        int window = Math.min(count, data.trailing(2, 0, MAX_WINDOW - 1) + 1);
        return new InterpolatedSegment(data, method, epochs, window, 0).track(SLACK * step);
    }

    /** Types 9 and 13: the states, their epochs, a directory, the window less one, and the number of states. */
    static Track unequalSteps(SegmentData data) {
        Method method = data.summary().type() == 9 ? Method.LAGRANGE : Method.HERMITE;
        int count = data.trailing(1, 2, Integer.MAX_VALUE);
        int window = Math.min(count, data.trailing(2, 0, MAX_WINDOW - 1) + 1);
        double[] epochs = data.epochs(count, method.doubles, (count - 1) / SegmentData.DIRECTORY_STEP + 2);
        return new InterpolatedSegment(data, method, epochs, window, 0).track(0);
    }

    /** Type 18, or a mini-segment of type 19: packets, epochs, a directory, the subtype, the window and the number. */
    static Track packets(SegmentData data) {
        int count = data.trailing(1, 2, Integer.MAX_VALUE);
        int window = data.trailing(2, 2, MAX_WINDOW);
        if (window % 2 != 0) {
            throw data.corrupt("have an odd window");
        }
        Method method = Method.values()[data.trailing(3, 0, Method.values().length - 1)];
        double[] epochs = data.epochs(count, method.doubles, (count - 1) / SegmentData.DIRECTORY_STEP + 3);
        return new InterpolatedSegment(data, method, epochs, window, window / 2 - 1).track(0);
    }

    private Track track(double slack) {
        if (data.summary().start() < epochs[0] - slack || data.summary().end() > epochs[epochs.length - 1] + slack) {
            throw data.corrupt("do not span the time that the index claims");
        }
        double[] ends = IntStream.rangeClosed(-overhang, epochs.length - window + overhang)
                .mapToDouble(this::end)
                .toArray();
        return new PolynomialTrack(epochs[0], ends, index -> piece(index - overhang));
    }

    /** The last instant of the window that begins with this state. */
    private double end(int first) {
        if (first + window == epochs.length + overhang) {
            return epochs[epochs.length - 1];
        }
        int middle = first + window / 2;
        return window % 2 == 0 ? epochs[middle] : (epochs[middle] + epochs[middle + 1]) / 2;
    }

    private Piece piece(int first) {
        double from = first == -overhang ? epochs[0] : end(first - 1);
        double origin = epochs[first + window / 2];
        double unit = end(first) - from;
        int low = Math.max(0, first);
        int high = Math.min(epochs.length, first + window);
        Window states = new Window(
                Arrays.copyOfRange(epochs, low, high),
                data.read((long) low * method.doubles, (high - low) * method.doubles),
                origin,
                unit);
        try {
            Piece piece = switch (method) {
                case TWO_HERMITE -> new Piece(origin, unit, states.fit(0, 3), states.fit(6, 9));
                case LAGRANGE -> new Piece(origin, unit, states.fit(0, NO_RATE), states.fit(3, NO_RATE));
                case HERMITE -> new Piece(origin, unit, states.fit(0, 3));
            };
            return data.checked(piece, from, end(first));
        } catch (MathRuntimeException e) {
            throw data.corrupt("have wrong times");
        }
    }

    /** The packets that one piece goes through. */
    private static final class Window {
        private final double[] times;
        private final double[] packets;
        private final double unit;

        Window(double[] epochs, double[] packets, double origin, double unit) {
            times = Arrays.stream(epochs).map(epoch -> (epoch - origin) / unit).toArray();
            this.packets = packets;
            this.unit = unit;
        }

        /** The polynomials, in SI units, for the vector at an offset in each packet and its rate at another. */
        List<PolynomialFunction> fit(int value, int rate) {
            // Taking the nearest states first keeps the rounding error of the divided differences small.
            List<Integer> order = IntStream.range(0, times.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> Math.abs(times[i])))
                    .toList();
            HermiteInterpolator interpolator = new HermiteInterpolator();
            for (int i : order) {
                if (rate == NO_RATE) {
                    interpolator.addSamplePoint(times[i], vector(i, value, 1e3));
                } else {
                    interpolator.addSamplePoint(times[i], vector(i, value, 1e3), vector(i, rate, 1e3 * unit));
                }
            }
            return List.of(interpolator.getPolynomials());
        }

        private double[] vector(int packet, int offset, double factor) {
            int at = packet * (packets.length / times.length) + offset;
            return new double[] {factor * packets[at], factor * packets[at + 1], factor * packets[at + 2]};
        }
    }
}
