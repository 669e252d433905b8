package org.stickney.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hipparchus.analysis.UnivariateVectorFunction;
import org.hipparchus.analysis.differentiation.FiniteDifferencesDifferentiator;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.time.UTCScale;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.ElementSet;
import org.stickney.api.mission.MissionException;
import org.stickney.api.time.Dates;

/**
 * A satellite moved by Orekit's SGP4. The velocity that SGP4 gives is not quite the rate of its position, which the
 * conditions for an optimum need, so the position is differentiated.
 */
final class Sgp4Body {

    /** On each side of the epoch. An element set is far from the real satellite long before that. */
    private static final double SPAN = Constants.JULIAN_YEAR;

    /** The satellite has decayed once its perigee is this low, in metres from the Earth's centre. */
    private static final double DECAYED = Constants.WGS84_EARTH_EQUATORIAL_RADIUS + 70e3;

    /** How often it is looked at for that. */
    private static final double WATCH = Constants.JULIAN_DAY / 4;

    /** The stencil of the differences: its points, and its step in knots. */
    private static final int POINTS = 9;

    private static final double STEP = 0.25;

    private static final Frame TEME = teme();

    private final TLEPropagator sgp4;
    private final double origin;
    private final double spacing;

    private Sgp4Body(ElementSet set) {
        double meanMotion = set.revolutionsPerDay() * 2 * Math.PI / Constants.JULIAN_DAY;
        // SGP4 uses neither the identifiers nor the derivatives of the mean motion.
        TLE tle = new TLE(
                0,
                'U',
                2000,
                1,
                "A",
                TLE.DEFAULT,
                0,
                set.epoch(),
                meanMotion,
                0,
                0,
                set.eccentricity(),
                set.inclination(),
                set.argumentOfPeriapsis(),
                set.node(),
                set.meanAnomaly(),
                0,
                set.dragTerm(),
                Dates.utc());
        sgp4 = TLEPropagator.selectExtrapolator(tle, new FrameAlignedProvider(Rotation.IDENTITY, TEME), 1, TEME);
        origin = Math.rint(Dates.tdbSeconds(set.epoch()));
        double e = set.eccentricity();
        spacing = KnotTrack.spacing(Math.sqrt(Math.pow(1 - e, 3) / (1 + e)) / meanMotion);
    }

    /** With no measured corrections to the Earth's orientation, so that no data file is needed. */
    private static Frame teme() {
        TimeScales scales = TimeScales.of(((UTCScale) Dates.utc()).getBaseOffsets(), (conventions, all) -> List.of());
        return Frames.of(scales, Frame::getRoot).getTEME();
    }

    static Track track(Body body, ElementSet set) {
        Sgp4Body satellite;
        try {
            satellite = new Sgp4Body(set);
        } catch (OrekitException e) {
            throw new MissionException("bodies." + body + ".tle", "SGP4 refuses it: " + e.getMessage(Locale.ENGLISH));
        }
        if (!satellite.orbits(0)) {
            throw new MissionException("bodies." + body + ".tle", "its perigee is too low for it to be in orbit");
        }
        KnotTrack.Grid grid =
                new KnotTrack.Grid(satellite.origin, satellite.spacing, satellite.lastKnot(-1), satellite.lastKnot(1));
        return new KnotTrack("the TLE, within a year of its epoch and until it decays,", body, grid, satellite::knot);
    }

    private int lastKnot(int sense) {
        double reached = 0;
        while (reached < SPAN && orbits(sense * (reached + WATCH))) {
            reached += WATCH;
        }
        return sense * (int) (reached / spacing);
    }

    private boolean orbits(double offset) {
        try {
            PVCoordinates state = sgp4.getPVCoordinates(Dates.ofTdbSeconds(origin + offset));
            double mu = TLEPropagator.getMU();
            double eccentricity = state.getVelocity()
                    .crossProduct(state.getMomentum())
                    .scalarMultiply(1 / mu)
                    .distance(state.getPosition().normalize());
            return state.getMomentum().getNormSq() / mu / (1 + eccentricity) > DECAYED;
        } catch (OrekitException decayed) {
            return false;
        }
    }

    private double[] knot(int index) {
        double time = origin + index * spacing;
        UnivariateVectorFunction position = offset -> {
            AbsoluteDate date = Dates.ofTdbSeconds(time + offset);
            return TEME.getStaticTransformTo(Frame.getRoot(), date)
                    .transformPosition(sgp4.getPVCoordinates(date).getPosition())
                    .toArray();
        };
        UnivariateDerivative2[] motion = new FiniteDifferencesDifferentiator(POINTS, STEP * spacing)
                .differentiate(position)
                .value(new UnivariateDerivative2(0, 1, 0));
        double[] knot = new double[9];
        Arrays.setAll(knot, i -> motion[i % 3].getDerivative(i / 3));
        return knot;
    }
}
