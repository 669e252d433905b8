package org.stickney.api.solution;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;

/**
 * An instantaneous step, with the state just after it. An {@code impulses} step has an event for each of
 * its impulses; an {@code impulse} step that does not pay has one with a zero {@code deltaV}.
 *
 * @param step the index in the timeline
 * @param deltaV present for an impulse
 * @param figures empty in older files, and in a solve that has not ended
 */
public record Event(
        int step,
        Kind kind,
        AbsoluteDate date,
        Body centre,
        Vector3D position,
        Vector3D velocity,
        double mass,
        Optional<Vector3D> deltaV,
        Optional<Figures> figures) {

    /** With no figures. */
    public Event(
            int step,
            Kind kind,
            AbsoluteDate date,
            Body centre,
            Vector3D position,
            Vector3D velocity,
            double mass,
            Optional<Vector3D> deltaV) {
        this(step, kind, date, centre, position, velocity, mass, deltaV, Optional.empty());
    }

    public Event with(Figures value) {
        return new Event(step, kind, date, centre, position, velocity, mass, deltaV, Optional.of(value));
    }

    /** What happened. */
    public enum Kind {
        DEPART,
        REACH,
        IMPULSE,
        DROP,
        /** The periapsis. If the flyby may have an impulse, that follows as an event of the same step. */
        FLYBY
    }
}
