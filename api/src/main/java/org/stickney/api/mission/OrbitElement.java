package org.stickney.api.mission;

/** A quantity of an orbit that a mission can fix or bound. */
public enum OrbitElement {
    /** Also makes the orbit circular. */
    ALTITUDE,
    /** Also makes the orbit circular. */
    RADIUS,
    PERIAPSIS_ALTITUDE,
    PERIAPSIS_RADIUS,
    APOAPSIS_ALTITUDE,
    APOAPSIS_RADIUS,
    SEMI_MAJOR_AXIS,
    ECCENTRICITY,
    /** Twice the orbital energy per unit mass. */
    C3,
    INCLINATION,
    /** Counted from where the reference plane ascends through the ICRF equator (the X axis if they coincide). */
    NODE,
    /** On an equatorial orbit, counted from the given node, or else from the origin of nodes. */
    ARGUMENT_OF_PERIAPSIS,
    /** On a circular orbit, counted from the given argument of periapsis, or else from the node. */
    TRUE_ANOMALY,
    /** Of the point below the spacecraft, eastwards from the body's prime meridian. */
    LONGITUDE;

    public Parameter.Dimension dimension() {
        return switch (this) {
            case ECCENTRICITY -> Parameter.Dimension.NONE;
            case C3 -> Parameter.Dimension.SPECIFIC_ENERGY;
            case INCLINATION, NODE, ARGUMENT_OF_PERIAPSIS, TRUE_ANOMALY, LONGITUDE -> Parameter.Dimension.ANGLE;
            default -> Parameter.Dimension.LENGTH;
        };
    }
}
