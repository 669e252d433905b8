package org.stickney.optimizer.orekit;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.CelestialBody;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.forces.ForceModel;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.FieldPVCoordinates;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.time.Dates;

/** What an Orekit application would bring: bodies on Keplerian orbits, and its own numerical propagator. */
final class Application {
    static final double SUN_MU = 1.3271244e20;
    static final double EARTH_MU = 3.986004415e14;
    static final double MARS_MU = 4.2828e13;
    static final AbsoluteDate EPOCH = Dates.parse("2030-01-01");
    static final Frame GCRF = Frame.getRoot();

    /** Inertial axes that are not the ICRF's. */
    static final Frame TILTED = new Frame(
            GCRF,
            new Transform(EPOCH, new Rotation(Vector3D.PLUS_I, 0.4, RotationConvention.FRAME_TRANSFORM)),
            "tilted",
            true);

    static final Orbit EARTH =
            new KeplerianOrbit(1.496e11, 0.0167, 0.409, 1.8, 0, 0, PositionAngleType.MEAN, GCRF, EPOCH, SUN_MU);
    static final Orbit MARS =
            new KeplerianOrbit(2.279e11, 0.0934, 0.431, 5.8, 0.06, 2.8, PositionAngleType.MEAN, GCRF, EPOCH, SUN_MU);

    private Application() {}

    /** The Sun, the Earth and Mars, for twenty years on either side of the epoch. */
    static CelestialBodies bodies() {
        Map<String, CelestialBody> bodies = Map.of(
                "getSun", new Planet("Sun", SUN_MU, date -> PVCoordinates.ZERO),
                "getEarth", new Planet("Earth", EARTH_MU, date -> EARTH.getPVCoordinates(date, GCRF)),
                "getMars", new Planet("Mars", MARS_MU, date -> MARS.getPVCoordinates(date, GCRF)));
        return (CelestialBodies) Proxy.newProxyInstance(
                CelestialBodies.class.getClassLoader(),
                new Class<?>[] {CelestialBodies.class},
                (proxy, method, arguments) -> Optional.ofNullable(bodies.get(method.getName()))
                        .orElseThrow(() -> new OrekitException(
                                OrekitMessages.NO_DATA_LOADED_FOR_CELESTIAL_BODY, method.getName())));
    }

    static NumericalPropagator propagator(SpacecraftState start, ForceModel... forces) {
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-6, 1e6, 1e-8, 1e-13), new FrameAlignedProvider(start.getFrame()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.setInitialState(start);
        Stream.of(forces).forEach(propagator::addForceModel);
        return propagator;
    }

    private record Planet(String name, double mu, Function<AbsoluteDate, PVCoordinates> fromSun)
            implements CelestialBody {
        @Override
        public TimeStampedPVCoordinates getPVCoordinates(AbsoluteDate date, Frame frame) {
            if (Math.abs(date.durationFrom(EPOCH)) > 20 * Constants.JULIAN_YEAR) {
                throw new OrekitException(OrekitMessages.NO_DATA_GENERATED, Dates.utcText(date));
            }
            PVCoordinates fromEarth = new PVCoordinates(EARTH.getPVCoordinates(date, GCRF), fromSun.apply(date));
            return new TimeStampedPVCoordinates(
                    date, GCRF.getTransformTo(frame, date).transformPVCoordinates(fromEarth));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            AbsoluteDate plain = date.toAbsoluteDate();
            return new FieldPVCoordinates<>(date.getField(), getPVCoordinates(plain, frame))
                    .positionShiftedBy(date.durationFrom(plain));
        }

        @Override
        public Frame getInertiallyOrientedFrame() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Frame getBodyOrientedFrame() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public double getGM() {
            return mu;
        }
    }
}
