package org.stickney.api.solution;

import java.util.Optional;
import org.stickney.api.ephemeris.Body;

/**
 * A shooting segment of non-zero length: about one centre, and all thrust or all coast.
 *
 * @param step the index in the timeline
 * @param engine empty on a coast
 */
public record Arc(int step, Body centre, Optional<String> engine, Point start, Point end) {}
