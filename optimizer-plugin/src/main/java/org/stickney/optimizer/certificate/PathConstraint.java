package org.stickney.optimizer.certificate;

import org.stickney.api.ephemeris.Body;

/**
 * A least or a greatest distance from a body's centre.
 *
 * @param outer whether the spacecraft must stay inside it
 */
record PathConstraint(Body body, double radius, boolean outer) {
    /** How far a distance is on the wrong side, relative to the radius; negative on the right side. */
    double violation(double distance) {
        return (outer ? distance - radius : radius - distance) / radius;
    }
}
