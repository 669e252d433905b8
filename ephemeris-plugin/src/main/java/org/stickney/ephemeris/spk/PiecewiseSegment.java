package org.stickney.ephemeris.spk;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.stickney.api.ephemeris.Track;

/**
 * SPK type 19: mini-segments laid out as type 18, the bounds of their intervals, a directory, where each begins, which
 * of two serves at a bound, and their number.
 */
final class PiecewiseSegment implements Track {

    private final SegmentData data;
    private final double[] bounds;
    private final double[] pointers;
    private final boolean laterWins;
    private final AtomicReferenceArray<Track> opened;

    PiecewiseSegment(SegmentData data) {
        this.data = data;
        int count = data.trailing(1, 1, data.size() / 3);
        laterWins = data.trailing(2, -1, 1) == 1;
        int pointersAt = data.size() - 2 - (count + 1);
        int boundsAt = pointersAt - count / SegmentData.DIRECTORY_STEP - (count + 1);
        pointers = data.read(pointersAt, count + 1);
        for (int i = 0; i <= count; i++) {
            int least = i == 0 ? 1 : (int) pointers[i - 1] + 1;
            if (!Daf.isWhole(pointers[i], i == count ? Math.max(least, boundsAt + 1) : least, boundsAt + 1)) {
                throw data.corrupt("do not fill their segment");
            }
        }
        bounds = data.ascending(data.read(boundsAt, count + 1));
        if (data.summary().start() < start() || data.summary().end() > end()) {
            throw data.corrupt("do not span the time that the index claims");
        }
        opened = new AtomicReferenceArray<>(count);
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        int found = Arrays.binarySearch(bounds, tdbSeconds);
        int index = found < 0 ? -found - 2 : laterWins ? found : found - 1;
        miniSegment(Math.max(0, Math.min(index, opened.length() - 1))).evaluate(tdbSeconds, order, out);
    }

    @Override
    public double start() {
        return bounds[0];
    }

    @Override
    public double end() {
        return bounds[bounds.length - 1];
    }

    private Track miniSegment(int index) {
        Track track = opened.get(index);
        if (track == null) {
            // Threads that race here open equal tracks.
            Summary whole = data.summary();
            Summary part = new Summary(
                    bounds[index],
                    bounds[index + 1],
                    whole.targetId(),
                    whole.centreId(),
                    whole.frame(),
                    whole.type(),
                    whole.first() + (int) pointers[index] - 1,
                    whole.first() + (int) pointers[index + 1] - 2);
            track = InterpolatedSegment.packets(new SegmentData(data.daf(), part));
            opened.set(index, track);
        }
        return track;
    }
}
