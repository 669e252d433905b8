package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.solution.Steering;

/** An arc's steering law, against time. */
record Course(Steering law, double start, double duration) {
    Vector3D direction(double elapsed) {
        return law.direction(elapsed / duration);
    }

    /** How far a primer is from the thrust, as the distance between their unit vectors. */
    double deviation(Sample sample) {
        Vector3D primer = sample.costate().primer();
        return primer.scalarMultiply(1 / primer.getNorm())
                .distance(direction(sample.state().time() - start));
    }
}
