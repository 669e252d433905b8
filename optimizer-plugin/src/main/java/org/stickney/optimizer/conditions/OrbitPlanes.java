package org.stickney.optimizer.conditions;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;

/** The plane that an orbit's angles refer to. */
public final class OrbitPlanes {
    /** The IAU 1976 obliquity at J2000, which defines the ecliptic of JPL's ephemerides. */
    private static final double OBLIQUITY = Math.toRadians(84381.448 / 3600);

    /** Short beside the days in which a pole nods, and long enough to keep rounding out of its differences. */
    private static final double STEP = 600;

    private final Place.OnOrbit orbit;
    private final Ephemeris ephemeris;

    OrbitPlanes(Place.OnOrbit orbit, Ephemeris ephemeris) {
        this.orbit = orbit;
        this.ephemeris = ephemeris;
    }

    /** The unit axes {x, y, z} in ICRF: z is the pole, and x is where the plane ascends through the ICRF equator. */
    public static Vector3D[] axes(Place.OnOrbit orbit, Ephemeris ephemeris, double tdbSeconds) {
        Vector3D pole = switch (orbit.plane()) {
            case EQUATOR -> ephemeris.pole(orbit.around(), Dates.ofTdbSeconds(tdbSeconds));
            case ICRF -> Vector3D.PLUS_K;
            case ECLIPTIC -> new Vector3D(0, -Math.sin(OBLIQUITY), Math.cos(OBLIQUITY));
        };
        Vector3D node = Vector3D.PLUS_K.crossProduct(pole);
        Vector3D x = node.getNorm() < 1e-12 ? Vector3D.PLUS_I : node.normalize();
        return new Vector3D[] {x, pole.crossProduct(x), pole};
    }

    /** The same, or those of the ICRF if the body's equator is not known. */
    public static Vector3D[] axesOrIcrf(Place.OnOrbit orbit, Ephemeris ephemeris, double tdbSeconds) {
        try {
            return axes(orbit, ephemeris, tdbSeconds);
        } catch (InputException unknown) {
            return axes(orbit.in(Place.Plane.ICRF), ephemeris, tdbSeconds);
        }
    }

    /** Throws what the ephemeris throws if it does not know the pole. */
    void requireKnown() {
        axes(orbit, ephemeris, 0);
    }

    /** The axes to second order in time. */
    Axes expand(DerivativeStructure tdbSeconds) {
        double time = tdbSeconds.getValue();
        Vector3D[] now = axes(orbit, ephemeris, time);
        boolean moving = Arrays.stream(tdbSeconds.getAllDerivatives()).skip(1).anyMatch(slope -> slope != 0);
        Vector3D[] before = moving ? axes(orbit, ephemeris, time - STEP) : now;
        Vector3D[] after = moving ? axes(orbit, ephemeris, time + STEP) : now;
        DerivativeStructure steps = tdbSeconds.subtract(time).divide(STEP);
        return new Axes(
                parabola(before[0], now[0], after[0], steps),
                parabola(before[1], now[1], after[1], steps),
                parabola(before[2], now[2], after[2], steps));
    }

    private static FieldVector3D<DerivativeStructure> parabola(
            Vector3D before, Vector3D now, Vector3D after, DerivativeStructure steps) {
        Vector3D slope = after.subtract(before);
        Vector3D bend = after.subtract(now).subtract(now.subtract(before));
        return new FieldVector3D<>(steps.divide(2), slope, steps.square().divide(2), bend).add(now);
    }

    record Axes(
            FieldVector3D<DerivativeStructure> x,
            FieldVector3D<DerivativeStructure> y,
            FieldVector3D<DerivativeStructure> z) {}
}
