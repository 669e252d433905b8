package org.stickney.quasisatellite.search;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The passes of one trial orbit over the longitude of the point that it starts from. */
public record Passes(List<Vector3D> misses, double shareHeld) {
    /**
     * A miss has the error in distance along the moon's orbital plane as X, and the height above that plane as Z, both
     * over the point's distance.
     */
    public static Passes of(Loops path, double distance, double angle) {
        List<Loops.Crossing> crossings = path.crossings(angle);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        List<Vector3D> misses = new ArrayList<>(crossings.size());
        for (Loops.Crossing crossing : crossings) {
            Vector3D at = crossing.position();
            misses.add(new Vector3D((at.getX() * cos + at.getY() * sin) / distance - 1, 0, at.getZ() / distance));
        }
        return new Passes(misses, path.shareHeld(crossings));
    }

    public boolean hold() {
        return shareHeld == 1 && !misses.isEmpty();
    }

    /** The greatest miss. An orbit that leaves scores worse than one that stays, and the worse the sooner it leaves. */
    public double deviation() {
        if (!hold()) {
            return 100 - shareHeld;
        }
        double worst = 0;
        for (Vector3D miss : misses) {
            worst = Math.max(worst, miss.getNormSq());
        }
        return Math.sqrt(worst);
    }

    /** The components of the first misses. A pass that is lacking misses by the whole distance. */
    double[] residuals(int count) {
        double[] residuals = new double[2 * count];
        for (int i = 0; i < count; i++) {
            Vector3D miss = i < misses.size() ? misses.get(i) : Vector3D.PLUS_I;
            residuals[2 * i] = miss.getX();
            residuals[2 * i + 1] = miss.getZ();
        }
        return residuals;
    }
}
