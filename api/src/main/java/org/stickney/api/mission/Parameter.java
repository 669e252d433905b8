package org.stickney.api.mission;

/** A value given to an engine model, which alone knows what it means. */
public sealed interface Parameter {
    /** A number in SI units. */
    record Quantity(double value, Dimension dimension) implements Parameter {}

    record Text(String text) implements Parameter {}

    /** What a quantity measures. */
    enum Dimension {
        NONE,
        LENGTH,
        TIME,
        MASS,
        ANGLE,
        SPEED,
        FORCE,
        POWER,
        MASS_FLOW,
        SPECIFIC_ENERGY,
        GRAVITATIONAL_PARAMETER
    }
}
