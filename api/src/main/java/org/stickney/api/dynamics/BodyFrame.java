package org.stickney.api.dynamics;

import org.hipparchus.CalculusFieldElement;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.AngularCoordinates;
import org.orekit.utils.FieldPVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;

/**
 * An Orekit frame that does not rotate, and the body at its origin. The body is named, and not looked up through the
 * frame, so that a state near a planet is never moved by a difference between two ephemerides.
 */
public record BodyFrame(Body origin, Frame frame) {
    public BodyFrame {
        if (!frame.isPseudoInertial()) {
            throw new InputException("the frame " + frame.getName() + " rotates; use an inertial one");
        }
    }

    /** ICRF axes at a body. For the Earth that is the GCRF; for others the ephemeris ties the frame to the GCRF. */
    public static BodyFrame icrf(Body origin, Ephemeris ephemeris) {
        Frame root = Frame.getRoot();
        return new BodyFrame(
                origin,
                origin.equals(Body.EARTH)
                        ? root
                        : new Frame(root, new Shift(origin, ephemeris), origin + "/ICRF", true));
    }

    /** The turn from ICRF axes to the frame's. */
    public AngularCoordinates axes(AbsoluteDate date) {
        return frame == Frame.getRoot() || frame.getTransformProvider() instanceof Shift
                ? AngularCoordinates.IDENTITY
                : Frame.getRoot().getTransformTo(frame, date).getAngular();
    }

    private record Shift(Body origin, Ephemeris ephemeris) implements TransformProvider {
        @Override
        public Transform getTransform(AbsoluteDate date) {
            return new Transform(date, ephemeris.state(Body.EARTH, origin, date));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            AbsoluteDate plain = date.toAbsoluteDate();
            FieldPVCoordinates<T> earth =
                    new FieldPVCoordinates<>(date.getField(), ephemeris.state(Body.EARTH, origin, plain));
            return new FieldTransform<>(date, earth.shiftedBy(date.durationFrom(plain)));
        }
    }
}
