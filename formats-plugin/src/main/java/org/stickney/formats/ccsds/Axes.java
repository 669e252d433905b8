package org.stickney.formats.ccsds;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The reference frames of messages that need no measured data, as turns to ICRF axes. */
final class Axes {
    static final List<String> NAMES =
            List.of("ICRF", "ICRF2", "ICRF3", "GCRF", "EME2000", "J2000", "ECLIPJ2000", "MOD", "TOD", "TEME");

    /** The obliquity by which SPICE and Horizons define their ecliptic. */
    private static final double OBLIQUITY = Math.toRadians(84_381.448 / 3600);

    private Axes() {}

    /**
     * For one of the {@link #NAMES}.
     *
     * @param epoch the date at which a frame of date is frozen, if it is
     */
    static Function<TimeStampedPVCoordinates, PVCoordinates> toIcrf(String name, @Nullable AbsoluteDate epoch) {
        Frames frames = Ccsds.CONTEXT.getFrames();
        Frame icrf = Frame.getRoot();
        Frame frame = switch (name) {
            case "EME2000", "J2000" -> frames.getEME2000();
            case "MOD" -> frames.getMOD(IERSConventions.IERS_2010);
            case "TOD" -> frames.getTOD(IERSConventions.IERS_2010, true);
            case "TEME" -> frames.getTEME();
            case "ECLIPJ2000" -> {
                Rotation tilt = new Rotation(Vector3D.PLUS_I, OBLIQUITY, RotationConvention.FRAME_TRANSFORM);
                yield new Frame(icrf, new Transform(AbsoluteDate.ARBITRARY_EPOCH, tilt), name, true);
            }
            default -> icrf;
        };
        Frame axes = epoch == null ? frame : frame.getFrozenFrame(icrf, epoch, name);
        return state -> axes.getTransformTo(icrf, state.getDate()).transformPVCoordinates(state);
    }
}
