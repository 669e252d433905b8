package org.stickney.ephemeris.spk;

import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.track.ChebyshevRecords;
import org.stickney.ephemeris.track.ChebyshevTrack;

/** SPK types 2 and 3: Chebyshev records in km and km/s, then their origin, length in time, size and number. */
record ChebyshevSegment(Daf daf, Summary summary, ChebyshevRecords records) {

    private static final int TRAILER = 4;
    /** Far above the degree of 50 or less that SPICE writes, and low enough to bound what a corrupt file costs. */
    private static final int MAX_TERMS = 256;

    private static final int RECORDS_PER_BLOCK = 256;
    /** How far times that ought to be equal may differ, as a fraction of a record. */
    private static final double SLACK = 1e-4;
    /** No coefficient of a body's orbit comes near this, in km or km/s; below it, no derivative overflows. */
    private static final double MAX_COEFFICIENT = 1e20;

    static Track open(Daf daf, Summary summary, boolean withVelocity) {
        double[] trailer = daf.doubles(summary.last() - TRAILER + 1L, TRAILER);
        double terms = (trailer[2] - ChebyshevRecords.HEADER) / (withVelocity ? 6 : 3);
        if (!Daf.isWhole(terms, 1, MAX_TERMS)
                || !Daf.isWhole(trailer[3], 1, Integer.MAX_VALUE)
                || trailer[2] * trailer[3] + TRAILER != summary.last() - summary.first() + 1) {
            throw corrupt(daf, summary, "do not fill their segment");
        }
        ChebyshevRecords records = new ChebyshevRecords(
                trailer[0], trailer[1], (int) trailer[3], (int) terms, withVelocity, RECORDS_PER_BLOCK);
        double slack = SLACK * records.seconds();
        if (!(records.seconds() > 0
                && Double.isFinite(records.end())
                && summary.start() >= records.origin() - slack
                && summary.end() <= records.end() + slack)) {
            throw corrupt(daf, summary, "do not span the time that the index claims");
        }
        return new ChebyshevTrack(records, new ChebyshevSegment(daf, summary, records)::load);
    }

    private double[] load(int block) {
        int firstRecord = block * records.perBlock();
        int size = records.size();
        double[] data = daf.doubles(summary.first() + (long) firstRecord * size, records.countIn(block) * size);
        for (int i = 0; i < records.countIn(block); i++) {
            int at = i * size;
            double middle = records.origin() + (firstRecord + i + 0.5) * records.seconds();
            double error = Math.abs(data[at] - middle) + Math.abs(2 * data[at + 1] - records.seconds());
            if (!(error <= SLACK * records.seconds())) {
                throw corrupt(daf, summary, "have wrong times");
            }
            for (int k = at + ChebyshevRecords.HEADER; k < at + size; k++) {
                if (!(Math.abs(data[k]) <= MAX_COEFFICIENT)) {
                    throw corrupt(daf, summary, "hold an impossible coefficient");
                }
                data[k] *= 1e3;
            }
        }
        return data;
    }

    private static InputException corrupt(Daf daf, Summary summary, String predicate) {
        return daf.file().corrupt("the records of " + summary.target() + " " + predicate);
    }
}
