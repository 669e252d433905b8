package org.stickney.ephemeris.spk;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.track.KeplerTrack;

/**
 * SPK type 5: states, their epochs, a directory, the centre's GM and the number of states. Between two epochs both
 * states are flown on their conics, and the earlier has the weight (1 + cos(pi s)) / 2 at the share s of the interval.
 */
final class TwoBodySegment implements Track {

    private static final int STATE = 6;
    /** In m3/s2, that of 15 kg. Far less would overflow Kepler's equation. */
    private static final double LEAST_MU = 1e-9;
    /** Some 30 million years from J2000, in seconds, for the same reason. */
    private static final double LATEST = 1e15;

    private final SegmentData data;
    private final double mu;
    private final double[] epochs;
    private final AtomicReferenceArray<Track> conics;

    /** For the later conic's motion, since a track may not allocate. */
    @SuppressWarnings("ThreadLocalUsage") // a static one would keep its value for as long as the thread lives
    private final ThreadLocal<double[]> scratch = ThreadLocal.withInitial(() -> new double[3 * MAX_ORDER + 3]);

    TwoBodySegment(SegmentData data) {
        this.data = data;
        int count = data.trailing(1, 1, Integer.MAX_VALUE);
        epochs = data.epochs(count, STATE, count / SegmentData.DIRECTORY_STEP + 2);
        if (epochs[0] < -LATEST || epochs[count - 1] > LATEST) {
            throw data.corrupt("have wrong times");
        }
        mu = 1e9 * data.trailing(2);
        if (!(mu >= LEAST_MU && mu < SegmentData.MAX_SIZE)) {
            throw data.corrupt("hold an impossible GM");
        }
        conics = new AtomicReferenceArray<>(count);
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        int found = Arrays.binarySearch(epochs, tdbSeconds);
        int before = found >= 0 ? found : -found - 2;
        conic(Math.max(0, before)).evaluate(tdbSeconds, order, out);
        if (before < 0 || before == epochs.length - 1) {
            return;
        }
        double[] later = scratch.get();
        conic(before + 1).evaluate(tdbSeconds, order, later);
        double rate = Math.PI / (epochs[before + 1] - epochs[before]);
        double angle = rate * (tdbSeconds - epochs[before]);
        // The later state's weight, and its derivatives
        double w0 = (1 - Math.cos(angle)) / 2;
        double w1 = rate * Math.sin(angle) / 2;
        double w2 = rate * rate * Math.cos(angle) / 2;
        double w3 = -rate * rate * w1;
        for (int i = 0; i < 3 * order + 3; i++) {
            later[i] -= out[i];
        }
        // Leibniz's rule on the weight times the difference
        for (int i = 0; i < 3 * order + 3; i++) {
            int k = i / 3;
            out[i] += w0 * later[i]
                    + (k >= 1 ? k * w1 * later[i - 3] : 0)
                    + (k >= 2 ? k * (k - 1) / 2.0 * w2 * later[i - 6] : 0)
                    + (k >= 3 ? w3 * later[i - 9] : 0);
        }
    }

    @Override
    public double start() {
        return data.summary().start();
    }

    @Override
    public double end() {
        return data.summary().end();
    }

    private Track conic(int index) {
        Track conic = conics.get(index);
        if (conic == null) {
            // Threads that race here make equal tracks.
            double[] km = data.read((long) index * STATE, STATE);
            Vector3D position = new Vector3D(km[0], km[1], km[2]).scalarMultiply(1e3);
            Vector3D velocity = new Vector3D(km[3], km[4], km[5]).scalarMultiply(1e3);
            if (!(position.getNorm() + velocity.getNorm() < SegmentData.MAX_SIZE
                    && position.crossProduct(velocity).getNorm() > 0)) {
                throw data.corrupt("hold an impossible state");
            }
            conic = new KeplerTrack(mu, epochs[index], position, velocity);
            conics.set(index, conic);
        }
        return conic;
    }
}
