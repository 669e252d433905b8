package org.stickney.api.solution;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * State and costate at an instant, relative to the centre of its arc.
 *
 * <p>A costate is the derivative of the payoff with respect to the state. The payoff is maximised: it is
 * the final mass in kg, or minus the delta-v in m/s, or minus the duration in s. Thrust points along
 * {@code velocityCostate}.
 *
 * @param mass 1 kg throughout if the mission has no mass
 */
public record Point(
        AbsoluteDate date,
        Vector3D position,
        Vector3D velocity,
        double mass,
        Vector3D positionCostate,
        Vector3D velocityCostate,
        double massCostate) {}
