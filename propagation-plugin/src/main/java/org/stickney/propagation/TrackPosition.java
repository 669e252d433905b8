package org.stickney.propagation;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;

/** A track, displaced by an offset, for an Orekit model that works in the frame of the track's centre. */
record TrackPosition(Track track, Vector3D offset) implements ExtendedPositionProvider {

    TrackPosition(Track track) {
        this(track, Vector3D.ZERO);
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        double[] out = new double[3];
        track.evaluate(Dates.tdbSeconds(date), 0, out);
        return new Vector3D(out).add(offset);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        AbsoluteDate plain = date.toAbsoluteDate();
        return at(Dates.tdbSeconds(plain), date.durationFrom(plain));
    }

    /** To first order in a delay. */
    <T extends CalculusFieldElement<T>> FieldVector3D<T> at(double tdbSeconds, T delay) {
        double[] out = new double[6];
        track.evaluate(tdbSeconds, 1, out);
        return new FieldVector3D<>(delay, new Vector3D(out[3], out[4], out[5]))
                .add(new Vector3D(out[0], out[1], out[2]).add(offset));
    }
}
