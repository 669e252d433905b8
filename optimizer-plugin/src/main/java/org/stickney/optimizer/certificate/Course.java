package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.solution.Steering;

/** An arc's steering law, against time. */
record Course(Steering law, double start, double duration) implements Aim {
    Vector3D direction(double elapsed) {
        return law.direction(elapsed / duration);
    }

    @Override
    public Vector3D direction(double time, Vector3D velocity, Vector3D primer) {
        return direction(time - start);
    }

    @Override
    public Slope slope(double time, Vector3D velocity, Vector3D primer) {
        double[] pulls = pulls(time - start, primer);
        double change = pulls[0] * (law.end().azimuth() - law.start().azimuth())
                + pulls[1] * (law.end().elevation() - law.start().elevation());
        return new Slope(Vector3D.ZERO, change / duration);
    }

    /** The derivatives of {@code primer . direction} in the azimuth and in the elevation. */
    double[] pulls(double elapsed, Vector3D primer) {
        double azimuth =
                law.start().azimuth() + (law.end().azimuth() - law.start().azimuth()) * elapsed / duration;
        Vector3D level = new Vector3D(
                Math.cos(azimuth), law.xAxis(), Math.sin(azimuth), law.zAxis().crossProduct(law.xAxis()));
        Vector3D torque = direction(elapsed).crossProduct(primer);
        return new double[] {torque.dotProduct(law.zAxis()), torque.dotProduct(level.crossProduct(law.zAxis()))};
    }

    /** How far a primer is from the thrust, as the distance between their unit vectors. */
    double deviation(Sample sample) {
        Vector3D primer = sample.costate().primer();
        return primer.scalarMultiply(1 / primer.getNorm())
                .distance(direction(sample.state().time() - start));
    }
}
