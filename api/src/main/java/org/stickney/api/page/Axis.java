package org.stickney.api.page;

/**
 * An axis of a chart or heat map.
 *
 * @param label with the unit: {@code mass (kg)}
 */
public record Axis(String label, Scale scale) {
    public Axis(String label) {
        this(label, Scale.LINEAR);
    }

    /** How values are placed and printed. */
    public enum Scale {
        LINEAR,
        /** Values that are not positive are left out. */
        LOGARITHMIC,
        /** Values are TDB seconds from J2000, and are shown as UTC. */
        DATE
    }
}
