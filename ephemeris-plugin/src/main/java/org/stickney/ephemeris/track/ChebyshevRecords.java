package org.stickney.ephemeris.track;

/**
 * The shape of a table of Chebyshev records of equal length. A record is its mid-time and half-length in seconds, then
 * the series for x, y and z, then, if {@code withVelocity}, those for the velocity: the layout of SPK types 2 and 3.
 *
 * @param origin when the first record starts, TDB seconds from J2000
 * @param seconds the time that one record spans
 * @param terms coefficients in each series
 * @param perBlock records that are loaded together
 */
public record ChebyshevRecords(
        double origin, double seconds, int count, int terms, boolean withVelocity, int perBlock) {

    /** Numbers in a record before its series. */
    public static final int HEADER = 2;

    /** Numbers in one record. */
    public int size() {
        return HEADER + (withVelocity ? 6 : 3) * terms;
    }

    public int blocks() {
        return (count - 1) / perBlock + 1;
    }

    /** The last block may be short. */
    public int countIn(int block) {
        return Math.min(perBlock, count - block * perBlock);
    }

    public double end() {
        return origin + count * seconds;
    }
}
