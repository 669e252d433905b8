package org.stickney.api.scan;

import java.util.List;
import org.stickney.api.ephemeris.Body;

/**
 * One leg on a grid of departure dates and flight times.
 *
 * @param transfers every arc at every point of the grid that the mission allows, in order of departure, duration,
 *     revolutions and branch
 */
public record Porkchop(Body from, Body to, Axis departures, Axis durations, List<Transfer> transfers) {
    public Porkchop {
        transfers = List.copyOf(transfers);
    }

    /** Evenly spaced values. */
    public record Axis(double first, double step, int count) {
        public double value(int index) {
            return first + index * step;
        }

        /** The index of the nearest value, were the axis endless. */
        public int index(double value) {
            return (int) Math.round((value - first) / step);
        }
    }
}
