package org.stickney.propagation;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.BodyConstants;

/**
 * Orekit's J2, with a short way to the equator's axes for its derivatives. Orekit's own way, through differentiated
 * frames, takes a third of a long spiral's certificate.
 */
final class OblateModel extends J2OnlyPerturbation {
    private final Frame inertial;
    private final Equator equator;

    OblateModel(BodyConstants constants, double j2, Frame inertial, Equator equator) {
        super(constants.mu(), constants.radius(), j2, new Frame(inertial, equator, equator.body() + "/equator", true));
        this.inertial = inertial;
        this.equator = equator;
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        if (!state.getFrame().equals(inertial)) {
            return super.acceleration(state, parameters);
        }
        AbsoluteDate date = state.getDate().toAbsoluteDate();
        double[][] rows = equator.getStaticTransform(date).getRotation().getMatrix();
        Vector3D x = new Vector3D(rows[0]);
        Vector3D y = new Vector3D(rows[1]);
        Vector3D z = new Vector3D(rows[2]);
        // The delay is zero, and carries the derivatives in time.
        T delay = state.getDate().durationFrom(date);
        Vector3D drift = equator.drift(date);
        FieldVector3D<T> r = state.getPosition().add(delay, state.getPosition().crossProduct(drift));
        FieldVector3D<T> local = computeAccelerationInJ2Frame(
                new FieldVector3D<>(r.dotProduct(x), r.dotProduct(y), r.dotProduct(z)),
                getMu(),
                getrEq(),
                delay.newInstance(getJ2(date)));
        FieldVector3D<T> acceleration = new FieldVector3D<>(local.getX(), x, local.getY(), y, local.getZ(), z);
        return acceleration.add(delay, FieldVector3D.crossProduct(drift, acceleration));
    }
}
