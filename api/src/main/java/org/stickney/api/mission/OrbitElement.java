package org.stickney.api.mission;

/** A quantity of an orbit that a mission can fix or bound. */
public enum OrbitElement {
    /** Also makes the orbit circular, unless there is a flight-path angle. */
    ALTITUDE,
    /** Likewise. */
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
    LONGITUDE,
    /** Of the conic, from its semi-major axis. */
    PERIOD,
    /** Of the velocity above the horizontal. Beside it, an altitude or a radius is the spacecraft's own at that instant. */
    FLIGHT_PATH_ANGLE,
    /** Of a hyperbola's excess velocity: the outgoing one, unless the orbit has {@link Place.Trait#INCOMING}. */
    DECLINATION,
    /** Of the same, counted as the node is. */
    RIGHT_ASCENSION,
    /** Where the incoming asymptote S passes the body, along T, which is S x pole made a unit. */
    B_DOT_T,
    /** The same along R = S x T. */
    B_DOT_R;

    public Parameter.Dimension dimension() {
        return switch (this) {
            case ECCENTRICITY -> Parameter.Dimension.NONE;
            case C3 -> Parameter.Dimension.SPECIFIC_ENERGY;
            case INCLINATION,
                    NODE,
                    ARGUMENT_OF_PERIAPSIS,
                    TRUE_ANOMALY,
                    LONGITUDE,
                    FLIGHT_PATH_ANGLE,
                    DECLINATION,
                    RIGHT_ASCENSION -> Parameter.Dimension.ANGLE;
            case PERIOD -> Parameter.Dimension.TIME;
            default -> Parameter.Dimension.LENGTH;
        };
    }
}
