package org.stickney.api.dynamics;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.FieldAbsolutePVCoordinates;
import org.stickney.api.time.Dates;

/**
 * An Orekit force model, and the frame in which it expects the spacecraft, whose axes it takes for the attitude. The
 * methods take and give vectors about that frame's origin in ICRF axes. Calls of one model never overlap.
 */
public record BodyForce(ForceModel model, BodyFrame about) {
    public Vector3D acceleration(double tdbSeconds, Vector3D position, Vector3D velocity, double mass) {
        AbsoluteDate date = Dates.ofTdbSeconds(tdbSeconds);
        Rotation axes = about.axes(date).getRotation();
        SpacecraftState state = new SpacecraftState(
                        new AbsolutePVCoordinates(about.frame(), date, axes.applyTo(position), axes.applyTo(velocity)))
                .withMass(mass);
        synchronized (model) {
            return axes.applyInverseTo(model.acceleration(state, model.getParameters(date)));
        }
    }

    /** With derivatives. The time is {@code tdbSeconds} plus {@code delay}. */
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            double tdbSeconds, T delay, FieldVector3D<T> position, FieldVector3D<T> velocity, T mass) {
        AbsoluteDate plain = Dates.ofTdbSeconds(tdbSeconds);
        FieldAbsoluteDate<T> date = new FieldAbsoluteDate<>(plain, delay);
        Rotation axes = about.axes(plain).getRotation();
        FieldSpacecraftState<T> state = new FieldSpacecraftState<>(new FieldAbsolutePVCoordinates<>(
                        about.frame(),
                        date,
                        FieldRotation.applyTo(axes, position),
                        FieldRotation.applyTo(axes, velocity)))
                .withMass(mass);
        synchronized (model) {
            return FieldRotation.applyInverseTo(
                    axes, model.acceleration(state, model.getParameters(delay.getField(), date)));
        }
    }
}
