package org.stickney.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;
import static org.stickney.ephemeris.Tracks.tdb;

import java.util.List;
import java.util.ServiceLoader;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.track.ChebyshevRecords;

class BuiltinEphemerisTest extends EphemerisContract {

    @Override
    protected Ephemeris create() {
        return new BuiltinEphemeris();
    }

    @Test
    void isFoundOnTheClassPath() {
        assertThat(ServiceLoader.load(Ephemeris.class))
                .extracting(Ephemeris::id)
                .containsExactly("builtin", "circular");
    }

    @Test
    void namesTheBodyAndTheSpanOutsideIt() {
        assertThatThrownBy(() -> create().state(Body.PHOBOS, Body.MARS, Dates.parse("2150-06-01 TDB")))
                .hasMessage("the built-in ephemeris covers phobos from 1960-01-01 TDB to 2101-01-01 TDB,"
                        + " not at 2150-06-01 TDB");
    }

    @ParameterizedTest
    @EnumSource
    void recordsJoinWithoutAJumpInPositionVelocityOrAcceleration(BuiltinTable table) {
        Track track = create().track(table.target(), table.centre());
        ChebyshevRecords records = table.records();
        assertThat(records.origin()).isLessThanOrEqualTo(track.start());
        assertThat(records.end()).isGreaterThanOrEqualTo(track.end());
        double worst = 0;
        for (double joint = records.origin(); joint < track.end(); joint += records.seconds()) {
            double before = joint - 1e-5;
            for (int k = 0; k <= 2 && before > track.start(); k++) {
                Vector3D carried = derivative(track, before, k).add(joint - before, derivative(track, before, k + 1));
                worst = Math.max(worst, carried.distance(derivative(track, joint, k)) / carried.getNorm());
            }
        }
        assertThat(worst).isLessThan(1e-14);
    }

    /** What Newton's law among the listed bodies leaves out, chiefly relativity, is below 1e-7 of the Sun's pull. */
    @Test
    void accelerationIsThatOfGravity() {
        Ephemeris ephemeris = create();
        for (Body planet : List.of(Body.VENUS, Body.EARTH, Body.MARS)) {
            for (double t = tdb("1960-01-02"); t < tdb("2100-12-31"); t += 1234.5 * Tracks.DAY) {
                Vector3D gravity = Vector3D.ZERO;
                for (Body other : ephemeris.bodies()) {
                    boolean satellite = other.equals(Body.PHOBOS) || other.equals(Body.DEIMOS);
                    if (!other.equals(planet)
                            && !satellite
                            && ephemeris.constants(other).radius() > 0) {
                        Vector3D r = position(ephemeris.track(other, planet), t);
                        gravity = gravity.add(ephemeris.constants(other).mu() / Math.pow(r.getNorm(), 3), r);
                    }
                }
                Vector3D acceleration = derivative(ephemeris.track(planet, Body.SOLAR_SYSTEM_BARYCENTRE), t, 2);
                assertThat(acceleration.distance(gravity) / gravity.getNorm()).isLessThan(1e-7);
            }
        }
    }

    @Test
    void theMoonsOfMarsFallTowardsItAndCircleItsEquator() {
        Ephemeris ephemeris = create();
        double t = tdb("2027-09-01");
        for (Body moon : List.of(Body.PHOBOS, Body.DEIMOS)) {
            Track track = ephemeris.track(moon, Body.MARS);
            Vector3D r = position(track, t);
            assertThat(-derivative(track, t, 2).dotProduct(r) * r.getNorm())
                    .isCloseTo(ephemeris.constants(Body.MARS).mu(), withinPercentage(0.1));
            Vector3D normal = r.crossProduct(derivative(track, t, 1));
            assertThat(Vector3D.angle(normal, ephemeris.pole(moon, Dates.ofTdbSeconds(t))))
                    .isLessThan(Math.toRadians(0.1));
            assertThat(Vector3D.angle(normal, ephemeris.pole(Body.MARS, Dates.ofTdbSeconds(t))))
                    .isLessThan(Math.toRadians(2.8));
        }
    }
}
