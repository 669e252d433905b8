package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stickney.api.dynamics.Flow.MASS;
import static org.stickney.api.dynamics.Flow.POSITION;
import static org.stickney.api.dynamics.Flow.VELOCITY;
import static org.stickney.api.dynamics.Flow.VELOCITY_COSTATE;
import static org.stickney.api.ephemeris.Body.EARTH;
import static org.stickney.api.ephemeris.Body.MARS;
import static org.stickney.api.ephemeris.Body.SUN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.ephemeris.spk.SpkLoader;

/** Flies the extremals of the Phobos expedition printed in Samokhin's thesis (2020), sections 1.5 and 3.1.6. */
class PrintedExtremalsTest {
    private static final double DAY = 86400;
    private static final double EARTH_MU = 398594.1366e9;
    private static final double MARS_MU = 42976.8254e9;

    /** The gaps asserted here were measured by independent code on DE405. */
    enum Planets {
        /** The gaps in position are known to a tenth of a kilometre. */
        DE405(50),
        /** Its Earth may be 2 km from that of DE405. */
        BUILT_IN(2e3);

        private final double allowance;

        Planets(double allowance) {
            this.allowance = allowance;
        }

        Ephemeris load() {
            Ephemeris builtIn = new BuiltinEphemeris();
            if (this == BUILT_IN) {
                return builtIn;
            }
            Path kernel =
                    Path.of(System.getProperty("stickney.shared", "../../shared"), "ephemeris/spk/de405_2010-2040.bsp");
            assumeTrue(Files.exists(kernel), "the DE405 kernel is not at " + kernel);
            return new SpkLoader().load(List.of(kernel), Optional.of(builtIn));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theHalvesOfTheImpulsiveLegMeet(Planets planets) {
        Flight out = new Flight(planets, "2026-10-25T01:36:17", EARTH, 1, SUN, EARTH, MARS)
                .position(6069.19402111, -2534.13970440, -123.32428113)
                .velocity(2.89066265, 6.48721021, 8.95555644)
                .positionCostate(64.25834307, -26.82979234, -1.30592131)
                .velocityCostate(0.25285249, 0.56743263, 0.78363629);
        Flight back = new Flight(planets, "2027-09-01T15:42:34", MARS, 1, SUN, EARTH, MARS)
                .position(310.16152790, 8399.82495280, 3971.52777442)
                .velocity(-3.90921026, -0.41179295, 0.71485390)
                .positionCostate(0.17215218, -11.43171012, -0.54153935)
                .velocityCostate(0.99511150, 0.01078953, 0.09816656);
        double middle = out.t + 150 * DAY;
        out.coastUntil(middle).centreOn(SUN);
        back.coastUntil(middle).centreOn(SUN);

        assertThat(out.gap(back, POSITION)).isCloseTo(3.4e3, within(planets.allowance));
        assertThat(out.gap(back, VELOCITY)).isLessThan(0.0005);
        assertThat(out.gap(back, VELOCITY_COSTATE)).isLessThan(3e-4);
    }

    @ParameterizedTest
    @EnumSource
    void theHalvesOfTheLegOnCombinedThrustMeet(Planets planets) {
        Flight out = new Flight(planets, "2026-10-23T03:56:06", EARTH, 10000, SUN, EARTH, MARS)
                .position(879.17004851, -4809.14287323, -4401.29456367)
                .velocity(6.91407517, -1.64304414, 3.17640222)
                .positionCostate(-7.94503038, -52.07783556, -60.02088770)
                .velocityCostate(0.84320936, -0.05977325, 0.53425195);
        Flight back = new Flight(planets, "2027-09-01T16:29:02", MARS, 1342.69655986, SUN, EARTH, MARS)
                .position(-4724.89723949, 5692.78565309, 5539.12730912)
                .velocity(-1.56937954, -1.48650262, 0.17102365)
                .positionCostate(8.38336441, -8.98237741, -5.17004776)
                .velocityCostate(0.78211515, 0.62007751, 0.06164224);
        out.burn(19613.3, 331, 1, 1088.04541645).drop(735);
        back.burn(1529.8374, 304, 1, -1502.36195216).drop(-350);
        assertThat(out.c3(EARTH_MU)).isCloseTo(3.254e6, within(500.0));
        assertThat(back.c3(MARS_MU)).isCloseTo(2.943e6, within(500.0));

        double middle = out.t + 150 * DAY;
        out.burn(0.784532, 2700, 1, 46.54311508 * DAY).centreOn(SUN).coastUntil(middle);
        back.burn(0.784532, 2700, 0.5, -84.30595328 * DAY).centreOn(SUN).coastUntil(middle);
        assertThat(out.gap(back, POSITION)).isLessThan(1100e3);
        assertThat(out.gap(back, VELOCITY)).isLessThan(0.17);
        assertThat(out.z[MASS]).isCloseTo(2571.5571, within(1e-4));
        assertThat(back.z[MASS]).isCloseTo(2571.5571, within(1e-4));
        assertThat(Vector3D.angle(out.vector(VELOCITY_COSTATE), back.vector(VELOCITY_COSTATE)))
                .isCloseTo(2.2e-3, within(5e-5));
    }

    @ParameterizedTest
    @EnumSource
    void theReturnLegHitsTheEarth(Planets planets) {
        Flight home = new Flight(planets, "2028-09-03T18:49:31", MARS, 562.69655986, SUN, MARS)
                .position(-7438.14156580, -5620.52029090, 1097.27061370)
                .velocity(0.93517617, -1.43311628, -1.27677228)
                .positionCostate(-12.38649475, -3.75652430, 4.29612288)
                .velocityCostate(0.63345872, -0.49066283, -0.59831432);
        home.burn(125, 306, 1, 6213.57162695)
                .coastUntil(tdb("2029-08-09T03:51:04"))
                .centreOn(EARTH);

        assertThat(home.vector(POSITION).getNorm()).isLessThan(5.8e3 + planets.allowance);
        assertThat(home.z[MASS]).isCloseTo(303.86977, within(1e-5));
        assertThat(home.vector(VELOCITY_COSTATE).getNorm()).isLessThan(5e-4);
    }

    /** The thesis's calendar runs 65.184 s behind TDB. */
    private static double tdb(String calendar) {
        return Dates.tdbSeconds(Dates.parse(calendar + " TDB")) + 65.184;
    }

    /** A spacecraft in the thesis's model, which starts from figures in the thesis's units. */
    private static final class Flight {
        private final Ephemeris ephemeris;
        private final Mission mission;
        private double[] z = new double[Flow.SIZE];
        private double t;
        private Body centre;

        Flight(Planets planets, String calendar, Body centre, double mass, Body... gravity) {
            ephemeris = planets.load();
            mission = Arcs.mission(gravity)
                    .withoutIndirectTerms()
                    .body(SUN, BodySettings.DEFAULT.withMu(132712440018e9))
                    .body(EARTH, BodySettings.DEFAULT.withMu(EARTH_MU))
                    .body(MARS, BodySettings.DEFAULT.withMu(MARS_MU))
                    .build();
            this.centre = centre;
            t = tdb(calendar);
            z[MASS] = mass;
        }

        Flight position(double... kilometres) {
            return set(POSITION, 1e3, kilometres);
        }

        Flight velocity(double... kilometresPerSecond) {
            return set(VELOCITY, 1e3, kilometresPerSecond);
        }

        Flight positionCostate(double... perDay) {
            return set(Flow.POSITION_COSTATE, 1 / DAY, perDay);
        }

        Flight velocityCostate(double... primer) {
            return set(VELOCITY_COSTATE, 1, primer);
        }

        Flight coastUntil(double end) {
            return fly(Arcs.coast(mission, ephemeris, centre), end - t);
        }

        Flight burn(double thrust, double isp, double throttle, double duration) {
            return fly(Arcs.burn(Arcs.coast(mission, ephemeris, centre), thrust, isp, throttle), duration);
        }

        void drop(double mass) {
            z[MASS] -= mass;
        }

        Flight centreOn(Body body) {
            z = Arcs.recentre(z, ephemeris, centre, body, t);
            centre = body;
            return this;
        }

        Vector3D vector(int index) {
            return new Vector3D(z[index], z[index + 1], z[index + 2]);
        }

        double gap(Flight other, int index) {
            return vector(index).distance(other.vector(index));
        }

        double c3(double mu) {
            return vector(VELOCITY).getNormSq() - 2 * mu / vector(POSITION).getNorm();
        }

        private Flight fly(Dynamics dynamics, double duration) {
            z = Arcs.fly(new FastPropagator().open(dynamics, 1e-13), t, duration, z);
            t += duration;
            return this;
        }

        private Flight set(int index, double unit, double[] values) {
            for (int i = 0; i < 3; i++) {
                z[index + i] = unit * values[i];
            }
            return this;
        }
    }
}
