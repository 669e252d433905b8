package org.stickney.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;

class PlanetSystemsTest {

    private static final Ephemeris BUILTIN = new BuiltinEphemeris();

    @ParameterizedTest
    @CsvSource({"MERCURY BARYCENTER, mercury, 199", "4, mars, 4", "5, jupiter, 5", "PLUTO_BARYCENTER, pluto, 9"})
    void aBarycentreIsWhereItsPlanetStands(String barycentre, String planet, int idInDe440) {
        for (Ephemeris ephemeris : List.of(BUILTIN, new CircularEphemeris())) {
            assertThat(Tracks.position(ephemeris.track(Body.of(barycentre), Body.EARTH), 1e8))
                    .isEqualTo(Tracks.position(ephemeris.track(Body.of(planet), Body.EARTH), 1e8));
            assertThat(ephemeris.naifId(Body.of(planet))).hasValue(idInDe440);
        }
    }

    /** The GM of each planet's major moons, from NAIF's gm_de440.tpc. DE405's systems are older by up to 41 km3/s2. */
    @ParameterizedTest
    @CsvSource({"5, 26229.7, 7", "6, 9378.5, 42", "7, 605.1, 8", "8, 1428.5, 7", "9, 105.9, 7"})
    void aSystemOutweighsItsPlanetByItsMoons(int system, double moons, double tolerance) {
        double difference = BUILTIN.constants(Body.ofNaifId(system)).mu()
                - BUILTIN.constants(Body.ofNaifId(100 * system + 99)).mu();
        assertThat(difference / 1e9).isCloseTo(moons, within(tolerance));
    }

    @Test
    void aPlanetHasItsMoonsMassOnlyFromAfar() {
        Place mars = Place.body(Body.MARS);
        Body moon = Body.of("nix");
        assertThat(mu(mission(mars, Body.SUN, Body.PLUTO))).isCloseTo(981.6, within(0.05));
        assertThat(mu(mission(Place.orbit(Body.PLUTO), Body.SUN, Body.PLUTO))).isCloseTo(869.6, within(0.05));
        assertThat(mu(mission(mars, Body.PLUTO))).isCloseTo(869.6, within(0.05));
        BodySettings settings = BodySettings.DEFAULT
                .withMu(3e6)
                .withOrbit(new BodyOrbit(Body.PLUTO, Dates.ofTdbSeconds(0), Place.Plane.ICRF, 4.9e7, 0, 0, 0, 0, 0));
        assertThat(mu(mission(mars, Body.SUN, Body.PLUTO, moon).body(moon, settings)))
                .isCloseTo(869.6, within(0.05));
        assertThat(mu(mission(Place.body(moon), Body.SUN, Body.PLUTO).body(moon, settings)))
                .isCloseTo(869.6, within(0.05));
    }

    private static MissionBuilder mission(Place target, Body... gravity) {
        return Mission.builder("test")
                .mass(1)
                .gravity(gravity)
                .depart(Place.body(Body.EARTH))
                .coast()
                .reach(target);
    }

    private static double mu(MissionBuilder mission) {
        return mission.build().constants(Body.PLUTO, BUILTIN).mu() / 1e9;
    }
}
