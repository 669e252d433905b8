package org.stickney.api.scan;

import java.util.List;
import org.stickney.api.ephemeris.Body;

/**
 * What a scan found.
 *
 * @param name the mission's
 * @param centre the one attracting body
 * @param porkchops one for each leg, in order
 * @param minima the cheapest first
 * @param notes for the user: where the scan simplified the mission, or added a bound to it
 */
public record Scan(
        String name, Body centre, Loss loss, List<Porkchop> porkchops, List<Minimum> minima, List<String> notes) {
    public Scan {
        porkchops = List.copyOf(porkchops);
        minima = List.copyOf(minima);
        notes = List.copyOf(notes);
    }
}
