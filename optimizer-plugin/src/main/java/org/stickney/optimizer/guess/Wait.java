package org.stickney.optimizer.guess;

/** How far a coast of the apsidal search goes. */
enum Wait {
    /** No longer than it must. */
    NONE,
    TO_APOAPSIS,
    TO_PERIAPSIS,
    /** Through an angle that is searched. */
    ANY
}
