package org.stickney.optimizer.ocp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.mission.Bounds;

/** The bound must never pass a delta-v that is known to be enough. */
class ReachTest {
    private static final double MU = 3.986e14;
    private static final double FLOOR = 6.378e6;

    @Test
    void staysBelowHohmannAndNearItForCloseOrbits() {
        for (double ratio : new double[] {1.001, 1.1, 1.5, 6, 11, 60}) {
            double hohmann = Math.sqrt(MU / 7e6)
                    * (Math.sqrt(2 * ratio / (1 + ratio)) - 1 + (1 - Math.sqrt(2 / (1 + ratio))) / Math.sqrt(ratio));
            double bound = new Reach(MU, FLOOR).leastDeltaV(circle(7e6), circle(7e6 * ratio), 0);
            assertThat(bound / hohmann).as("ratio %s", ratio).isBetween(ratio < 2 ? 0.75 : 0.5, 1.0);
        }
    }

    /** Impulses at the apsides, along or against the motion, are the ones that come nearest to the bound. */
    @Test
    void staysBelowAnyRunOfImpulses() {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            double radius = 7e6 * Math.pow(10, random.nextDouble());
            Vector3D position = new Vector3D(radius, 0, 0);
            Vector3D velocity = new Vector3D(0, Math.sqrt(MU / radius) * (0.7 + 0.6 * random.nextDouble()), 0);
            Orbits start = exactly(position, velocity);
            double floor = radius;
            double spent = 0;
            double size = Math.pow(10, 1 + 2.3 * random.nextDouble());
            for (int kick = 0; kick < 1 + trial % 6; kick++) {
                Vector3D direction = trial % 2 == 0
                        ? velocity.normalize().scalarMultiply(trial % 4 == 0 ? 1 : -1)
                        : new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
                velocity = velocity.add(size, direction);
                spent += size;
                Orbit orbit = new CartesianOrbit(
                        new PVCoordinates(position, velocity), Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, MU);
                floor = Math.min(floor, orbit.getA() * (1 - orbit.getE()));
                if (orbit.getA() > 0) {
                    PVCoordinates later = orbit.shiftedBy(
                                    orbit.getKeplerianPeriod() * random.nextInt(4) / (trial % 3 + 1))
                            .getPVCoordinates();
                    position = later.getPosition();
                    velocity = later.getVelocity();
                }
            }
            assertThat(new Reach(MU, floor).leastDeltaV(start, exactly(position, velocity), velocity.getNorm()))
                    .as("trial %d", trial)
                    .isBetween(0.0, spent);
        }
    }

    private static Orbits circle(double radius) {
        return exactly(new Vector3D(radius, 0, 0), new Vector3D(0, Math.sqrt(MU / radius), 0));
    }

    private static Orbits exactly(Vector3D position, Vector3D velocity) {
        return new Orbits(
                Bounds.exactly(velocity.getNormSq() / 2 - MU / position.getNorm()),
                Bounds.exactly(position.crossProduct(velocity).getNorm()),
                Bounds.exactly(position.getNorm()));
    }
}
