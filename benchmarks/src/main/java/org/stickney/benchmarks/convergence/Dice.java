package org.stickney.benchmarks.convergence;

import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** The seeded random choices of one mission. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed).split();
    }

    double uniform(double min, double max) {
        return min + (max - min) * random.nextDouble();
    }

    double logUniform(double min, double max) {
        return min * Math.pow(max / min, random.nextDouble());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Vector3D direction() {
        return new Vector3D(uniform(0, 2 * Math.PI), Math.asin(uniform(-1, 1)));
    }

    /** Anywhere on an ellipse of any orientation. */
    PVCoordinates onOrbit(double mu, double periapsis, double eccentricity) {
        KeplerianOrbit orbit = new KeplerianOrbit(
                periapsis / (1 - eccentricity),
                eccentricity,
                Math.acos(uniform(-1, 1)),
                uniform(0, 2 * Math.PI),
                uniform(0, 2 * Math.PI),
                uniform(0, 2 * Math.PI),
                PositionAngleType.MEAN,
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                mu);
        return new PVCoordinates(orbit.getPosition(), orbit.getPVCoordinates().getVelocity());
    }
}
