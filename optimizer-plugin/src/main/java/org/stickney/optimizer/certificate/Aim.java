package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Track;

/** The law that points an engine, as the Hamiltonian sees it. */
interface Aim {
    /** Optimal steering. Its turns change the Hamiltonian only at second order. */
    Aim PRIMER = (time, velocity, primer) -> {
        if (!(primer.getNorm() > 0)) {
            throw new InputException("the primer vector gives the thrust no direction");
        }
        return primer.normalize();
    };

    /** The derivatives of {@code primer . direction} through the direction. */
    record Slope(Vector3D byVelocity, double byTime) {}

    /** A unit vector. */
    Vector3D direction(double time, Vector3D velocity, Vector3D primer);

    default Slope slope(double time, Vector3D velocity, Vector3D primer) {
        return new Slope(Vector3D.ZERO, 0);
    }

    default Vector3D direction(Sample sample) {
        return direction(
                sample.state().time(),
                sample.state().velocity(),
                sample.costate().primer());
    }

    /** The primer's component along the thrust. */
    default double leverage(Sample sample) {
        Vector3D primer = sample.costate().primer();
        return primer.getNorm() == 0 ? 0 : primer.dotProduct(direction(sample));
    }

    /**
     * Along or against the velocity about a body, whichever raises the Hamiltonian.
     *
     * @param centre the motion of the arc's centre about that body
     */
    record Tangent(Track centre) implements Aim {
        @Override
        public Vector3D direction(double time, Vector3D velocity, Vector3D primer) {
            Vector3D ahead =
                    velocity.add(PointMasses.motion(centre, time, 1)[1]).normalize();
            return ahead.dotProduct(primer) < 0 ? ahead.negate() : ahead;
        }

        @Override
        public Slope slope(double time, Vector3D velocity, Vector3D primer) {
            Vector3D[] origin = PointMasses.motion(centre, time, 2);
            Vector3D direction = direction(time, velocity, primer);
            Vector3D across = primer.subtract(primer.dotProduct(direction), direction);
            Vector3D byVelocity = across.scalarMultiply(1 / direction.dotProduct(velocity.add(origin[1])));
            return new Slope(byVelocity, byVelocity.dotProduct(origin[2]));
        }
    }
}
