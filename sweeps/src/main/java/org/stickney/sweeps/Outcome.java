package org.stickney.sweeps;

import java.io.Serializable;

/**
 * What a chain made of one case.
 *
 * @param document the solution file; empty if there is none
 * @param seconds by the clock
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Outcome(int index, int round, Row row, byte[] document, double seconds) implements Serializable {}
