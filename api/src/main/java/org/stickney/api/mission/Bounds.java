package org.stickney.api.mission;

import org.stickney.api.InputException;

/** The values that a quantity may take: one, a range, or any. An open side is infinite. */
public record Bounds(double min, double max) {
    public static final Bounds FREE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Bounds {
        if (!(min <= max) || min == Double.POSITIVE_INFINITY || max == Double.NEGATIVE_INFINITY) {
            throw new InputException("no value lies between min " + min + " and max " + max);
        }
    }

    public static Bounds exactly(double value) {
        return new Bounds(value, value);
    }

    public static Bounds atLeast(double min) {
        return new Bounds(min, Double.POSITIVE_INFINITY);
    }

    public static Bounds atMost(double max) {
        return new Bounds(Double.NEGATIVE_INFINITY, max);
    }

    public boolean isFixed() {
        return min == max;
    }

    public boolean isFree() {
        return !hasMin() && !hasMax();
    }

    public boolean hasMin() {
        return min > Double.NEGATIVE_INFINITY;
    }

    public boolean hasMax() {
        return max < Double.POSITIVE_INFINITY;
    }

    /** The allowed value nearest to {@code value}. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
