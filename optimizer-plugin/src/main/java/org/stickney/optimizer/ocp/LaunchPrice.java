package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;

/**
 * What a launcher makes of an excess velocity, for the search.
 *
 * @param mass with which the spacecraft leaves
 * @param shortfalls speeds by which the launcher misses its C3, its declination and a given mass; none is positive if it serves
 */
public record LaunchPrice(double mass, List<Double> shortfalls) {

    /** The share of its greatest mass that a launcher is taken to give at least, so that the cost keeps a slope. */
    private static final double REMNANT = 0.01;

    /** About the excess speed that takes the whole of a launcher's mass, in m/s. */
    private static final double WHOLE_MASS = 1e4;

    /** For the leg that begins with the departure; empty if there is no launcher. */
    public static Optional<LaunchPrice> of(Problem problem, Vector3D excess) {
        return problem.launch().map(launch -> {
            double speed = excess.getNorm();
            double declination = speed > 0 ? Math.PI / 2 - Vectors3.angle(excess, launch.pole()) : 0;
            Bounds c3 = launch.curve().c3();
            Bounds angles = launch.curve().declination();
            double lifted = launch.mass(speed * speed, declination);
            List<Double> shortfalls = new ArrayList<>(List.of(speed - Math.sqrt(Math.max(0, c3.max()))));
            if (c3.min() > 0) {
                shortfalls.add(Math.sqrt(c3.min()) - speed);
            }
            if (!angles.isFree()) {
                shortfalls.add(speed * Math.max(declination - angles.max(), angles.min() - declination));
            }
            if (problem.mission().hasFreeMass()) {
                return new LaunchPrice(Math.max(lifted, REMNANT * launch.greatest()), shortfalls);
            }
            shortfalls.add(WHOLE_MASS * (problem.initialMass() - lifted) / launch.greatest());
            return new LaunchPrice(problem.initialMass(), shortfalls);
        });
    }
}
