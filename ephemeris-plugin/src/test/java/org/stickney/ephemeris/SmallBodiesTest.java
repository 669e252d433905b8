package org.stickney.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.body.Poles;

/** The asteroids and the moons of the giant planets, against sources that they were not made from. */
class SmallBodiesTest {

    private static final Ephemeris BUILTIN = new BuiltinEphemeris();
    private static final double AU = Constants.IAU_2012_ASTRONOMICAL_UNIT;

    /** What docs/ephemeris.md states for 1960 to 2100. */
    private static final Map<String, Double> KILOMETRES =
            Map.of("io", 650.0, "europa", 1800.0, "ganymede", 5400.0, "callisto", 5800.0);

    private static double miss(String body, Body centre, AbsoluteDate date, Vector3D truth) {
        return BUILTIN.state(Body.of(body), centre, date).getPosition().distance(truth) / 1000;
    }

    private static Vector3D fromEcliptic(Vector3D vector) {
        return new Rotation(Vector3D.PLUS_I, Poles.OBLIQUITY, RotationConvention.VECTOR_OPERATOR).applyTo(vector);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "galilean-moons.csv")
    void theGalileanMoonsFollowAFullTheory(double time, String moon, double x, double y, double z) {
        assertThat(miss(moon, Body.JUPITER, Dates.ofTdbSeconds(time), new Vector3D(x, y, z).scalarMultiply(1000)))
                .isLessThan(KILOMETRES.getOrDefault(moon, 0.0));
    }

    /** JPL's JUP310, about the barycentre. */
    @ParameterizedTest
    @CsvSource({
        "io, 2457084.5654296875, -62833.0, 378444.7, 179331.6",
        "europa, 2457084.25390625, -601081.8, 266624.7, 120442.6",
        "ganymede, 2457084.5654296875, 790677.5, -652022.2, -300937.8",
        "callisto, 2457084.5654296875, 1095868.9, 1368422.2, 662122.2"
    })
    void andJplsKernel(String moon, String day, double x, double y, double z) {
        double miss =
                miss(moon, Body.JUPITER, Dates.parse("JD " + day + " TDB"), new Vector3D(x, y, z).scalarMultiply(1000));
        assertThat(miss).isLessThan(KILOMETRES.getOrDefault(moon, 0.0));
    }

    @Test
    void titanIsWhereHorizonsHasIt() {
        Vector3D truth =
                new Vector3D(7.8355169005574e-3, 1.076478518380957e-3, -7.669989861192896e-4).scalarMultiply(AU);
        double miss = miss("titan", Body.SATURN, Dates.parse("2025-09-28T12:00 TT"), truth);
        assertThat(miss).isLessThan(600);
    }

    @Test
    void ceresIsWhereHorizonsHasIt() {
        Vector3D truth = fromEcliptic(
                new Vector3D(-9.347458493663700e-1, 2.411365344494129, 2.483916160514805e-1).scalarMultiply(AU));
        double miss = miss("ceres", Body.SUN, Dates.parse("2022-06-20 TDB"), truth);
        assertThat(miss).isLessThan(3500);
    }

    /** Those of Pallas are the Minor Planet Center's. Those of Vesta have only five or six digits. */
    @ParameterizedTest
    @CsvSource({
        "pallas, 2020-05-31 TT, 2.7738415, 0.2299723, 34.83293, 173.02474, 310.20237, 144.97567, 350",
        "vesta, 2014-12-09 TDB, 2.36179, 0.08874, 7.1404, 103.8514, 151.1985, 20.8639, 5300"
    })
    void theOthersAreOnTheirOsculatingOrbits(
            String name,
            String epoch,
            double a,
            double e,
            double i,
            double node,
            double argument,
            double mean,
            double kilometres) {
        AbsoluteDate date = Dates.parse(epoch);
        Vector3D truth = new KeplerianOrbit(
                        a * AU,
                        e,
                        Math.toRadians(i),
                        Math.toRadians(argument),
                        Math.toRadians(node),
                        Math.toRadians(mean),
                        PositionAngleType.MEAN,
                        Frame.getRoot(),
                        date,
                        BUILTIN.constants(Body.SUN).mu())
                .getPosition();
        double miss = miss(name, Body.SUN, date, fromEcliptic(truth));
        assertThat(miss).isLessThan(kilometres);
    }

    /** These moons turn once an orbit, about an axis that is nearly its normal. */
    @ParameterizedTest
    @CsvSource({"io, 0.05", "europa, 0.1", "ganymede, 0.1", "callisto, 0.15", "titan, 0.5"})
    void aMoonsPoleIsThatOfItsOrbit(String name, double degrees) {
        Body moon = Body.of(name);
        for (String day : List.of("2005-01-01", "2035-01-01")) {
            Vector3D normal = BUILTIN.state(
                            moon, BUILTIN.constants(moon).primary().orElseThrow(), Dates.parse(day))
                    .getMomentum();

            assertThat(Math.toDegrees(Vector3D.angle(normal, BUILTIN.pole(moon, Dates.parse(day)))))
                    .isLessThan(degrees);
        }
    }
}
