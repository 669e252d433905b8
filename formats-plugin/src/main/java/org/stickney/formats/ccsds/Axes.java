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
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;

/** The reference frames of messages that need no measured data, as turns to ICRF axes. */
public final class Axes {
    static final List<String> NAMES =
            List.of("ICRF", "ICRF2", "ICRF3", "GCRF", "EME2000", "J2000", "ECLIPJ2000", "MOD", "TOD", "TEME");

    /** These follow the Earth's equator, but about another body their writer may have meant that body's own. */
    private static final List<String> OF_DATE = List.of("MOD", "TOD", "TEME");

    /** The obliquity by which SPICE and Horizons define their ecliptic. */
    private static final double OBLIQUITY = Math.toRadians(84_381.448 / 3600);

    private static final Rotation TO_ECLIPTIC =
            new Rotation(Vector3D.PLUS_I, OBLIQUITY, RotationConvention.FRAME_TRANSFORM);

    private Axes() {}

    /** A vector in the axes of the J2000 ecliptic, in those of the ICRF. */
    public static Vector3D fromEcliptic(Vector3D vector) {
        return TO_ECLIPTIC.applyInverseTo(vector);
    }

    /**
     * For one of the {@link #NAMES}. J2000 is SPICE's name for the ICRF, from which EME2000 differs by the frame bias.
     *
     * @param epoch the date at which a frame of date is frozen, if it is
     */
    static Function<TimeStampedPVCoordinates, PVCoordinates> toIcrf(
            String name, Body centre, @Nullable AbsoluteDate epoch) {
        if (OF_DATE.contains(name) && !centre.equals(Body.EARTH)) {
            throw new InputException("the frame " + name + " about " + centre
                    + " may mean the Earth's equator or that of "
                    + centre + "; convert the message to ICRF, or give the state as an 'orbit', whose angles refer to"
                    + " the body's own equator");
        }
        Frames frames = Ccsds.CONTEXT.getFrames();
        Frame icrf = Frame.getRoot();
        Frame frame = switch (name) {
            case "EME2000" -> frames.getEME2000();
            case "MOD" -> frames.getMOD(IERSConventions.IERS_2010);
            case "TOD" -> frames.getTOD(IERSConventions.IERS_2010, true);
            case "TEME" -> frames.getTEME();
            case "ECLIPJ2000" -> new Frame(icrf, new Transform(AbsoluteDate.ARBITRARY_EPOCH, TO_ECLIPTIC), name, true);
            default -> icrf;
        };
        Frame axes = epoch == null ? frame : frame.getFrozenFrame(icrf, epoch, name);
        return state -> axes.getTransformTo(icrf, state.getDate()).transformPVCoordinates(state);
    }
}
