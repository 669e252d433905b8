package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** What the pages of the manual's solves hold, against closed forms and the missions' own numbers. */
class ReportTest {
    private static Path page(String folder) throws Exception {
        return Manual.followed().folder().resolve(folder).resolve("report.html");
    }

    @Test
    void hohmannsCoastIsHalfOfTheEllipseBetweenTheCircles() throws Exception {
        List<Vector3D> coast =
                Plots.points(Plots.of(page("out/hohmann")).titled("Earth-centred, on the equator"), "coast");
        Vector3D periapsis = coast.get(0);
        Vector3D apoapsis = coast.get(coast.size() - 1);
        assertThat(periapsis.getNorm()).isCloseTo(7000, within(1e-3));
        assertThat(apoapsis.getNorm()).isCloseTo(42164, within(1e-3));
        Vector3D emptyFocus = periapsis.add(apoapsis);
        assertThat(coast)
                .allSatisfy(point ->
                        assertThat(point.getNorm() + point.distance(emptyFocus)).isCloseTo(49164, within(0.1)));
        for (int i = 1; i < coast.size(); i++) {
            assertThat(Math.toDegrees(Vector3D.angle(coast.get(i - 1), coast.get(i))))
                    .isLessThan(4);
        }
    }

    @Test
    void aMissionWithoutMassShowsThePrimerAtItsPriceAndNoMass() throws Exception {
        Plots plots = Plots.of(page("out/hohmann"));
        assertThat(plots.titles())
                .noneMatch(title -> title.toLowerCase(Locale.ROOT).contains("mass"));
        JsonNode panel = plots.titled("Primer vector").at("/panels/0");
        assertThat(Plots.points(panel, "impulse"))
                .hasSize(2)
                .allSatisfy(point -> assertThat(point.getY()).isCloseTo(1, within(1e-6)));
        assertThat(Plots.points(panel, "price of an impulse")).allMatch(point -> point.getY() == 1);
        assertThat(Plots.points(panel, "primer")).allMatch(point -> point.getY() < 1 + 1e-6);
    }

    @Test
    void theEngineIsOnWhereTheSwitchingFunctionIsPositive() throws Exception {
        JsonNode chart = Plots.of(page("out/ion")).titled("Thrust and mass");
        List<double[]> burns = new ArrayList<>();
        chart.get("bands").forEach(band -> burns.add(Plots.column(band.get("ends"))));
        assertThat(burns).hasSize(3);
        assertThat(Plots.points(chart.at("/panels/1"), "burn ion"))
                .hasSizeGreaterThan(100)
                .allSatisfy(point -> {
                    boolean on = burns.stream().anyMatch(ends -> point.getX() >= ends[0] && point.getX() <= ends[1]);
                    assertThat(on ? point.getY() : -point.getY()).isGreaterThan(-1e-6);
                });

        // The area under the thrust, over the exhaust velocity, is the mass that the last panel loses.
        List<Vector3D> thrust = Plots.points(chart.at("/panels/0"), "burn ion");
        double impulse = IntStream.range(1, thrust.size())
                .mapToDouble(i -> thrust.get(i).getY()
                        * (thrust.get(i).getX() - thrust.get(i - 1).getX())
                        * 86400)
                .sum();
        List<Vector3D> mass = Plots.points(chart.at("/panels/2"), "mass");
        assertThat(mass.get(0).getY()).isEqualTo(1000);
        assertThat(mass.get(mass.size() - 1).getY())
                .isCloseTo(603.940, within(0.01))
                .isCloseTo(1000 - impulse / (2000 * 9.80665), within(1e-3));
    }

    @Test
    void phobosIsDrawnOnTheEclipticWithACloseUpAtEachPlanet() throws Exception {
        Plots plots = Plots.of(page("out/phobos"));
        // On the equator the path would rise by 23 degrees.
        assertThat(Plots.points(plots.titled("Sun-centred, in 3D over the ecliptic"), "coast"))
                .allSatisfy(point -> {
                    assertThat(point.getNorm()).isBetween(0.98, 1.67);
                    assertThat(Math.toDegrees(point.getDelta())).isBetween(-3.0, 3.0);
                });
        List<Vector3D> escape = Plots.points(plots.titled("Earth, .*3D.*"), "burn fregat");
        assertThat(escape.get(0).getNorm()).isCloseTo(6378.16 + 200, within(1e-3));
        assertThat(Math.toDegrees(escape.get(0).crossProduct(escape.get(1)).getDelta()))
                .isCloseTo(90 - 51.6, within(0.1));
        List<Vector3D> braking = Plots.points(plots.titled("Mars, .*3D.*"), "burn braking");
        Vector3D phobos = braking.get(braking.size() - 1);
        assertThat(phobos.getNorm()).isBetween(9230.0, 9520.0);
        assertThat(Math.toDegrees(phobos.getDelta())).isBetween(-1.2, 1.2);
    }

    @Test
    void briefBurnsHaveTheirOwnSteeringAndDropsAreStepsInTheMass() throws Exception {
        Plots plots = Plots.of(page("out/phobos"));
        assertThat(Plots.points(plots.titled("Step 1: burn fregat").at("/panels/2"), "in plane"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.getY()).isCloseTo(0, within(20.0)));
        assertThat(Plots.points(plots.titled("Step 6: burn braking").at("/panels/2"), "in plane"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.getY()).isCloseTo(180, within(20.0)));
        List<Vector3D> mass = Plots.points(plots.titled("Thrust and mass").at("/panels/2"), "mass");
        assertThat(IntStream.range(1, mass.size())
                        .mapToObj(i -> mass.get(i - 1).subtract(mass.get(i)))
                        .filter(change -> Math.abs(change.getX()) < 1e-9 && Math.abs(change.getY()) > 1e-3)
                        .map(change -> Math.round(change.getY())))
                .containsExactly(735L, 350L, 180L);
    }

    @Test
    void reportDrawsFromTheFileWhatTheSolveDrew() throws Exception {
        assertThat(Plots.of(page("review")).titles())
                .isEqualTo(Plots.of(page("out/phobos")).titles());
        assertThat(text(page("review")))
                .isEqualTo(text(page("out/phobos")))
                .contains(">reach phobos<", ">conic arcs<", ">transversality<", "Certificate: passed");
    }

    @Test
    void aFailedSolveShowsItsReasonAndItsBestRung() throws Exception {
        assertThat(text(page("out/weak")))
                .contains("No certified solution", "is missed")
                .doesNotContain("NaN");
        assertThat(Plots.points(Plots.of(page("out/weak")).titled("Sun-centred, on the ecliptic"), "burn ion"))
                .isNotEmpty();
    }

    private static String text(Path page) throws IOException {
        String html = Files.readString(page);
        return Plots.DATA
                .matcher(html.substring(html.indexOf("<body>"), html.indexOf("</main>")))
                .replaceAll("");
    }
}
