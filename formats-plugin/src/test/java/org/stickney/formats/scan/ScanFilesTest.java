package org.stickney.formats.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.scan.Loss;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanWriter;
import org.stickney.api.scan.Transfer;
import org.stickney.api.time.Dates;
import org.stickney.formats.CsvScanWriter;
import org.stickney.formats.SvgScanWriter;
import org.w3c.dom.Document;

class ScanFilesTest {
    private static final double DAY = 86_400;
    private static final double START = Dates.tdbSeconds(Dates.parse("2026-10-01"));

    private static Scan scan(String name, Body from, int columns, int rows) {
        Porkchop.Axis departures = new Porkchop.Axis(START, DAY, columns);
        Porkchop.Axis durations = new Porkchop.Axis(200 * DAY, DAY, rows);
        List<Transfer> arcs = new ArrayList<>();
        for (int i = 0; i < columns * rows; i++) {
            arcs.add(new Transfer(
                    departures.value(i / rows),
                    durations.value(i % rows),
                    1,
                    LambertArc.Branch.LONG_PERIOD,
                    3000 + i,
                    2500,
                    5500 + i,
                    Math.toRadians(-12.5),
                    4));
        }
        Minimum minimum = new Minimum(
                List.of(arcs.get(0)),
                List.of(),
                Minimum.SecondOrder.STRICT,
                List.of(2 / DAY / DAY),
                new Bounds(START, START + 3 * DAY));
        return new Scan(
                name,
                Body.SUN,
                new Loss(0.05, 0),
                List.of(new Porkchop(from, Body.MARS, departures, durations, arcs)),
                List.of(minimum),
                List.of(name));
    }

    private static String text(ScanWriter writer, Scan scan, String file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(scan, file, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void gridHasARowForEachArcInTheUnitsOfItsHeadings() throws IOException {
        assertThat(text(new CsvScanWriter(), scan("a", Body.EARTH, 60, 50), "porkchop-1.csv")
                        .lines())
                .hasSize(3001)
                .startsWith(
                        "departure_utc,arrival_utc,flight_days,revolutions,branch,c3_km2_s2,arrival_speed_km_s,delta_v_km_s,declination_deg,type",
                        "2026-10-01T00:00:00,2027-04-19T00:00:00,200,1,long-period,9,2.5,5.5,-12.5,IV",
                        "2026-10-01T00:00:00,2027-04-20T00:00:00,201,1,long-period,9.006,2.5,5.501,-12.5,IV");
    }

    @Test
    void nameThatLooksLikeAFormulaStaysTextInATable() throws IOException {
        assertThat(text(new CsvScanWriter(), scan("a", Body.of("=sum(1,\"2\")"), 1, 1), "minima.csv"))
                .contains(
                        "\n1,5.5,strict,2,,2026-10-01T00:00:00,2026-10-04T00:00:00,3,\"'=sum(1,\"\"2\"\")\",\"mars\",2026");
    }

    @Test
    void markupInANameStaysTextInAPictureOfAnyShape() throws Exception {
        String name = "</title><b>R&D %s \u041c\u0430\u0440\u0441";
        for (int[] shape : new int[][] {{1, 1}, {1, 30}, {30, 1}, {400, 20}}) {
            String svg = text(
                    new SvgScanWriter(),
                    scan(name + "\u0001\uffff", Body.of("<b>"), shape[0], shape[1]),
                    "porkchop-1.svg");
            Document picture = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));

            assertThat(picture.getElementsByTagName("title")
                            .item(0)
                            .getTextContent()
                            .strip())
                    .isEqualTo(name);
            assertThat(picture.getElementsByTagName("b").getLength()).isZero();
            assertThat(picture.getElementsByTagName("circle").getLength()).isEqualTo(3);
            assertThat(svg).containsPattern(">2026-1[01]-01<").doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void contoursOfARingAreItsTwoCircles() {
        double[][] values = new double[61][61];
        for (int i = 0; i < 61 * 61; i++) {
            values[i / 61][i % 61] = Math.abs(Math.hypot(i / 61 - 30, i % 61 - 30) - 20);
        }
        List<List<Contours.Vertex>> loops = new Contours(values).below(4.5);

        assertThat(loops).hasSize(2);
        for (int i = 0; i < 2; i++) {
            double radius = i == 0 ? 24.5 : 15.5;
            assertThat(loops.get(i))
                    .allSatisfy(vertex -> assertThat(Math.hypot(vertex.column() - 30, vertex.row() - 30))
                            .isCloseTo(radius, within(0.01)));
        }
    }

    @Test
    void numbersAreThoseOfDecimalArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 7));
            assertThat(new BigDecimal(Cells.number(value, 5)))
                    .isEqualByComparingTo(new BigDecimal(value).setScale(5, RoundingMode.HALF_UP));
        }
    }
}
