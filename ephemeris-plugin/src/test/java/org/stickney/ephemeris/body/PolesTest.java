package org.stickney.ephemeris.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.bodies.IAUPole;
import org.orekit.bodies.JPLEphemeridesLoader.EphemerisType;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.time.Dates;

class PolesTest {

    private static final List<AbsoluteDate> DATES =
            List.of(Dates.parse("1975-03-04"), Dates.parse("2027-09-01"), Dates.parse("2099-11-30"));

    @ParameterizedTest
    @EnumSource(names = {"MERCURY", "VENUS", "MOON", "MARS", "JUPITER", "SATURN", "URANUS", "NEPTUNE", "PLUTO"})
    void agreeWithOrekit(EphemerisType body) throws ReflectiveOperationException {
        for (AbsoluteDate date : DATES) {
            assertThat(Poles.of(Body.of(body.name()), date)
                            .distance(orekit(body).getPole(date)))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void theLunarPrimeMeridianAgreesWithOrekit() throws ReflectiveOperationException {
        IAUPole moon = orekit(EphemerisType.MOON);
        for (AbsoluteDate date : DATES) {
            Rotation turn = new Rotation(
                    moon.getPole(date), moon.getPrimeMeridianAngle(date), RotationConvention.VECTOR_OPERATOR);
            Vector3D meridian = turn.applyTo(moon.getNode(date).normalize());
            assertThat(LunarAxes.at(Dates.tdbSeconds(date) / 86400).x().distance(meridian))
                    .isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VENUS", "MOON", "MARS"})
    void primeMeridiansAgreeWithOrekit(EphemerisType body) throws ReflectiveOperationException {
        for (AbsoluteDate date : DATES) {
            assertThat(Meridians.of(Body.of(body.name()), date))
                    .isCloseTo(orekit(body).getPrimeMeridianAngle(date), within(1e-6));
        }
    }

    /** The IAU's older model of the Earth counts from a node at 90 degrees, and is good to some tenths of a degree. */
    @Test
    void greenwichIsWhereTheOlderModelPutsIt() throws ReflectiveOperationException {
        AbsoluteDate date = DATES.get(1);
        assertThat(Meridians.of(Body.EARTH, date))
                .isCloseTo(orekit(EphemerisType.EARTH).getPrimeMeridianAngle(date) + Math.PI / 2, within(0.01));
    }

    @Test
    void anUnknownEquatorIsBadInput() {
        assertThatThrownBy(() -> Poles.of(Body.of("triton"), DATES.get(0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("triton");
    }

    /** The class is not public, and the public way to it needs a JPL data file. */
    private static IAUPole orekit(EphemerisType body) throws ReflectiveOperationException {
        Method factory = Class.forName("org.orekit.bodies.PredefinedIAUPoles")
                .getMethod("getIAUPole", EphemerisType.class, TimeScales.class);
        factory.setAccessible(true);
        List<OffsetModel> leaps = List.of(new OffsetModel(new DateComponents(1972, 1, 1), 10));
        return (IAUPole) factory.invoke(null, body, TimeScales.of(leaps, (conventions, scales) -> List.of()));
    }
}
