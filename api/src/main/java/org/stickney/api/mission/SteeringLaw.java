package org.stickney.api.mission;

/** What decides the direction of a step's thrust. The mission is optimised within the law. */
public enum SteeringLaw {
    /** Any direction at any time. */
    OPTIMAL,
    /** Along or against the velocity about {@link Mission#steeringCentre}. For an impulse, a burn or a cruise. */
    TANGENTIAL,
    /** Right ascension and declination in ICRF, each linear in time over the whole step. For a burn. */
    LINEAR
}
