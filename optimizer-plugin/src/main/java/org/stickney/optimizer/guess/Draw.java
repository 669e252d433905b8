package org.stickney.optimizer.guess;

import org.stickney.api.mission.Bounds;

/**
 * Turns a point of the search space into free choices, one coordinate for each. Any real coordinate is valid:
 * angles wrap, and ranges reflect at their ends. It notes how many distinct features each choice can hold, from
 * which the search learns the shape of its space.
 */
final class Draw {
    private final double[] point;
    private final double[] features;
    private int next;

    Draw(double[] point, double[] features) {
        this.point = point;
        this.features = features;
    }

    /** Goes on from a fixed coordinate, so that choices that are skipped do not shift the later ones. */
    void seek(int coordinate) {
        next = coordinate;
    }

    /** A value in a finite range, over which the cost changes character about once in each {@code feature}. */
    double between(double min, double max, double feature) {
        double u = point[next];
        if (max > min) {
            features[next] = Math.max(features[next], Math.max(1, (max - min) / feature));
        }
        next++;
        return min + (max - min) * Math.abs(u - 2 * Math.rint(u / 2));
    }

    double within(Bounds bounds, double feature) {
        return between(bounds.min(), bounds.max(), feature);
    }

    double logBetween(double min, double max) {
        return min * Math.exp(between(0, Math.log(max / min), 1.5));
    }

    /** Any angle, or one within bounds. */
    double angle(Bounds bounds) {
        if (bounds.max() - bounds.min() < 2 * Math.PI) {
            return within(bounds, 1.5);
        }
        features[next] = 4;
        return 2 * Math.PI * point[next++];
    }

    /** An angle up to a limit either way, and most often a small one. */
    double smallAngle(double limit) {
        double u = between(-1, 1, 1);
        return limit * u * u * u;
    }
}
