package org.stickney.ephemeris.spk;

import java.util.Optional;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.body.Poles;
import org.stickney.ephemeris.track.Derivatives;

/**
 * One body about one centre for a span of time. A segment of a type or in axes that are not supported is refused only
 * when its body is asked for at its dates, so the rest of its file stays usable.
 */
record Segment(KernelFile file, Summary summary, Optional<Track> data) {

    static final int J2000 = 1;
    private static final int ECLIPJ2000 = 17;

    /** A new segment type is one more case here: a track in SI units, in the segment's own axes. */
    static Segment open(Daf daf, Summary summary) {
        Optional<Track> data = switch (summary.type()) {
            case 2 -> Optional.of(ChebyshevSegment.open(daf, summary, false));
            case 3 -> Optional.of(ChebyshevSegment.open(daf, summary, true));
            case 1 -> Optional.of(DifferenceSegment.open(new SegmentData(daf, summary), false));
            case 21 -> Optional.of(DifferenceSegment.open(new SegmentData(daf, summary), true));
            case 5 -> Optional.of(new TwoBodySegment(new SegmentData(daf, summary)));
            case 8, 12 -> Optional.of(InterpolatedSegment.equalSteps(new SegmentData(daf, summary)));
            case 9, 13 -> Optional.of(InterpolatedSegment.unequalSteps(new SegmentData(daf, summary)));
            case 18 -> Optional.of(InterpolatedSegment.packets(new SegmentData(daf, summary)));
            case 19 -> Optional.of(new PiecewiseSegment(new SegmentData(daf, summary)));
            default -> Optional.empty();
        };
        return new Segment(daf.file(), summary, data);
    }

    /** The motion in ICRF axes. The caller keeps to the summary's span. */
    Track track() {
        Track track = data.orElseThrow(() -> file.refusal("holds " + summary.target() + " as SPK type " + summary.type()
                + "; only types 1, 2, 3, 5, 8, 9, 12, 13, 18, 19 and 21 are read"));
        return switch (summary.frame()) {
            case J2000 -> track;
            case ECLIPJ2000 -> new FromEcliptic(track);
            default ->
                throw file.refusal("holds " + summary.target() + " in frame " + summary.frame()
                        + "; only J2000 (1) and ECLIPJ2000 (17) are read");
        };
    }

    private record FromEcliptic(Track track) implements Track {
        @Override
        public void evaluate(double tdbSeconds, int order, double[] out) {
            track.evaluate(tdbSeconds, order, out);
            Derivatives.rotate(out, order, Derivatives.Axis.X, Poles.OBLIQUITY, 0);
        }

        @Override
        public double start() {
            return track.start();
        }

        @Override
        public double end() {
            return track.end();
        }
    }
}
