package org.stickney.sweeps;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Cases that one thread solves in order. It holds all that they need, so its outcomes are the same wherever it runs.
 * Missions and solutions travel as solution files.
 *
 * @param round 0 in the first pass, in which a case that no neighbour leads to starts cold
 * @param known solved solutions of cases outside the links
 */
record Chain(int round, List<Link> links, Map<Integer, byte[]> known) implements Serializable {

    /**
     * One case.
     *
     * @param neighbours the cases to start from, of which those that are solved are all tried
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Link(int index, byte[] mission, List<Integer> neighbours) implements Serializable {}
}
