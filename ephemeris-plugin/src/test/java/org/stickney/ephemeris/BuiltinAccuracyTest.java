package org.stickney.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.ephemeris.Tracks.DAY;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;
import static org.stickney.ephemeris.Tracks.tdb;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.spk.SpkLoader;

/** The built-in ephemeris against JPL's. The largest errors are printed, and docs/ephemeris.md quotes them. */
class BuiltinAccuracyTest {

    private static final Ephemeris BUILTIN = new BuiltinEphemeris();

    /** A body about its centre, by NAIF id, with the km allowed over 2000-2050 and over 1960-2060. */
    enum Limit {
        SUN(10, 0, 2, 3),
        MERCURY(1, 10, 0.2, 0.5),
        VENUS(2, 10, 0.5, 1),
        EARTH_MOON_BARYCENTRE(3, 10, 2, 3),
        EARTH(399, 10, 2, 3),
        MOON(301, 399, 0.5, 1),
        MARS(4, 10, 5, 12),
        JUPITER(5, 10, 10, 15),
        SATURN(6, 10, 10, 15),
        URANUS(7, 10, 10, 15),
        NEPTUNE(8, 10, 10, 15),
        PLUTO(9, 10, 10, 15);

        private final int id;
        private final int centre;
        private final double nearKm;
        private final double farKm;

        Limit(int id, int centre, double nearKm, double farKm) {
            this.id = id;
            this.centre = centre;
            this.nearKm = nearKm;
            this.farKm = farKm;
        }
    }

    private record Truth(double time, PVCoordinates state) {}

    @ParameterizedTest
    @EnumSource
    void followsASampleOfDe405(Limit limit) throws IOException {
        checkPlanet(limit, resource("de405-sample.csv"), "the sample");
    }

    @ParameterizedTest
    @EnumSource
    void followsDe405AtSixtyEpochs(Limit limit) throws IOException {
        checkPlanet(limit, Files.readString(SharedData.file("de405_states.csv")), "60 epochs");
    }

    @ParameterizedTest
    @EnumSource
    void followsTheDe405KernelThroughThirtyYears(Limit limit) {
        Track truth = kernel("de405_2010-2040.bsp").track(Body.ofNaifId(limit.id), Body.ofNaifId(limit.centre));
        check(track(limit), sample(truth, 0.7 * DAY), limit.nearKm, 1e-3, limit + ", kernel 2010-2040");
    }

    @Test
    void marsMoonsMatchHorizonsStatesThatWereNotFitted() throws IOException {
        checkMarsMoons(resource("horizons-mars-moons.csv"), "Horizons");
    }

    @Test
    void marsMoonsFollowTheirSourceFrom1960To2047() throws IOException {
        checkMarsMoons(Files.readString(SharedData.file("mars_moons_states.csv")), "60 epochs 1960-2047");
    }

    @ParameterizedTest
    @CsvSource({"phobos, 0.5", "deimos, 2.5"})
    void marsMoonsFollowTheirKernel(String name, double km) {
        Track truth = kernel("mars-moons_2020-2035.bsp").track(Body.of(name), Body.MARS);
        check(BUILTIN.track(Body.of(name), Body.MARS), sample(truth, 0.07 * DAY), km, 1.5, name + ", kernel 2020-2035");
    }

    private static void checkPlanet(Limit limit, String table, String label) {
        List<Truth> all = read(table, limit.id, limit.centre);
        double start = tdb("2000-01-01");
        double end = tdb("2051-01-01");
        List<Truth> near =
                all.stream().filter(t -> t.time() >= start && t.time() <= end).toList();
        check(track(limit), near, limit.nearKm, 1e-3, limit + ", " + label + " 2000-2050");
        check(track(limit), all, limit.farKm, 3e-3, limit + ", " + label + " 1960-2060");
    }

    private static void checkMarsMoons(String table, String label) {
        check(BUILTIN.track(Body.PHOBOS, Body.MARS), read(table, 401, 499), 0.5, 1, "phobos, " + label);
        check(BUILTIN.track(Body.DEIMOS, Body.MARS), read(table, 402, 499), 2.5, 1, "deimos, " + label);
    }

    private static void check(Track track, List<Truth> truths, double km, double metresPerSecond, String label) {
        assertThat(truths).as(label).isNotEmpty();
        double distance = 0;
        double speed = 0;
        for (Truth truth : truths) {
            distance = Math.max(
                    distance,
                    position(track, truth.time()).distance(truth.state().getPosition()));
            speed = Math.max(
                    speed,
                    derivative(track, truth.time(), 1).distance(truth.state().getVelocity()));
        }
        System.out.printf("%-50s %7.3f km %9.3f mm/s%n", label, distance / 1e3, speed * 1e3);
        assertThat(distance / 1e3).as(label).isLessThan(km);
        assertThat(speed).as(label).isLessThan(metresPerSecond);
    }

    private static Track track(Limit limit) {
        return BUILTIN.track(Body.of(limit.name()), Body.ofNaifId(limit.centre));
    }

    private static Ephemeris kernel(String name) {
        return new SpkLoader().load(List.of(SharedData.kernel(name)), Optional.empty());
    }

    private static List<Truth> sample(Track truth, double step) {
        List<Truth> truths = new ArrayList<>();
        for (double t = truth.start(); t <= truth.end(); t += step) {
            truths.add(new Truth(t, new PVCoordinates(position(truth, t), derivative(truth, t, 1))));
        }
        return truths;
    }

    /** A centre that the table does not list is the table's own origin. */
    private static List<Truth> read(String table, int id, int centre) {
        Map<Double, Map<Integer, PVCoordinates>> epochs = new TreeMap<>();
        table.lines().filter(line -> Character.isDigit(line.charAt(0))).forEach(line -> {
            String[] cells = line.split(",", -1);
            epochs.computeIfAbsent(Tracks.ofJulianDate(cells[0]), t -> new HashMap<>())
                    .put(
                            Integer.valueOf(cells[1]),
                            new PVCoordinates(Tracks.metres(cells, 3), Tracks.metres(cells, 6)));
        });
        List<Truth> truths = new ArrayList<>();
        epochs.forEach((time, states) -> truths.add(
                new Truth(time, new PVCoordinates(states.getOrDefault(centre, PVCoordinates.ZERO), states.get(id)))));
        return truths;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = BuiltinAccuracyTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
