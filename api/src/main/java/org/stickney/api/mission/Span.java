package org.stickney.api.mission;

import java.util.List;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;

/**
 * The limits on a step that takes time.
 *
 * @param duration TDB seconds
 * @param gravity the attracting bodies, where they differ from the mission's
 * @param around the body near which the step is flown
 * @param maxDistance from {@code around}, along the whole step; infinite if there is no limit
 * @param shadows the bodies that switch the engine off while they hide any of the Sun; only a cruise may have any
 */
public record Span(
        Bounds duration, Optional<List<Body>> gravity, Optional<Body> around, double maxDistance, List<Body> shadows) {
    public static final Span FREE = new Span(Bounds.FREE, Optional.empty(), Optional.empty(), Double.POSITIVE_INFINITY);

    public Span {
        gravity = gravity.map(List::copyOf);
        shadows = List.copyOf(shadows);
    }

    public Span(Bounds duration, Optional<List<Body>> gravity, Optional<Body> around, double maxDistance) {
        this(duration, gravity, around, maxDistance, List.of());
    }

    public static Span lasting(Bounds duration) {
        return new Span(duration, Optional.empty(), Optional.empty(), Double.POSITIVE_INFINITY);
    }

    public static Span lasting(double seconds) {
        return lasting(Bounds.exactly(seconds));
    }

    public Span under(Body... bodies) {
        return new Span(duration, Optional.of(List.of(bodies)), around, maxDistance, shadows);
    }

    public Span within(double distance, Body body) {
        return new Span(duration, gravity, Optional.of(body), distance, shadows);
    }

    public Span shadowedBy(List<Body> bodies) {
        return new Span(duration, gravity, around, maxDistance, bodies);
    }
}
