package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.stickney.api.ClassPath;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;
import org.stickney.api.page.PageWriter;
import org.stickney.api.page.Series;
import org.stickney.api.time.Dates;

class PageTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void theManualsExampleGivesAPageThatStandsAlone() throws IOException {
        Series masses = new Series(
                "delivered",
                Series.Style.LINE_AND_POINTS,
                List.of(new Series.Point(0.500, 603.940), new Series.Point(0.505, 604.759)));
        Block chart = new Block.Chart("Mass at Mars", new Axis("thrust (N)"), new Axis("mass (kg)"), List.of(masses));
        Page page = new Page("A trade", "Earth to Mars", List.of(new Page.Section("Thrust", List.of(chart))));
        ClassPath.named(PageWriter.class, "html").write(page, out);

        assertThat(column("y").get(1)).isEqualTo(604.759);
        assertThat(html())
                .contains("default-src 'none'", "Apache Software Foundation")
                .doesNotContain("<script src", "<link");
        String shown = Files.readString(Path.of("../docs/report.md")).replaceFirst("(?s).*```java(.*)```.*", "$1");
        assertThat(Files.readString(Path.of("src/test/java/org/stickney/formats/PageTest.java")))
                .containsIgnoringWhitespaces(shown);
    }

    @Test
    void datesAreUtcOnBothSidesOfALeapSecond() throws IOException {
        List<String> dates = List.of("2016-12-31T12:00:00", "2017-01-01T12:00:00");
        List<Series.Point> points = dates.stream()
                .map(date -> new Series.Point(Dates.tdbSeconds(Dates.parse(date)), 0))
                .toList();
        write(new Block.Chart(
                "", new Axis("", Axis.Scale.DATE), new Axis(""), List.of(new Series("", Series.Style.LINE, points))));
        for (int i = 0; i < dates.size(); i++) {
            assertThat(column("x").get(i))
                    .isCloseTo((double) Instant.parse(dates.get(i) + "Z").toEpochMilli(), within(2.0));
        }
    }

    @Test
    void noStringOfAnyBlockBecomesMarkup() throws IOException {
        String odd = "</script><blink><!--";
        Axis axis = new Axis(odd);
        List<Series> series =
                List.of(new Series(odd, Series.Style.LABELS, List.of(new Series.Point(1, 2).withNote(odd))));
        List<Double> one = List.of(1.0);
        write(
                new Block.Text(odd),
                new Block.Facts(List.of(new Block.Fact(odd, odd))),
                new Block.Table(odd, List.of(odd), List.of(List.of(odd))),
                new Block.Chart(odd, axis, List.of(new Block.Panel(axis, series)), List.of(new Block.Band(odd, 0, 1))),
                new Block.Plane(odd, odd, odd, series),
                new Block.Space(odd, odd, series),
                new Block.HeatMap(odd, axis, axis, one, one, List.of(new Block.Layer(odd, one)), series));
        assertThat(html())
                .doesNotContain("<blink", "<!--")
                .contains("&lt;/script&gt;&lt;blink&gt;", "\\u003c/script>\\u003cblink>");
    }

    @Test
    void blocksThatCannotBeDrawnAreRefused() {
        Axis axis = new Axis("");
        List<Block.Layer> two = List.of(new Block.Layer("mass", List.of(1.0, 2.0)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Block.HeatMap("", axis, axis, List.of(1.0), List.of(1.0), two, List.of()))
                .withMessageContaining("2 values for 1 by 1 cells");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Block.HeatMap("", axis, axis, List.of(2.0, 1.0), List.of(1.0), two, List.of()))
                .withMessageContaining("rising");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Block.Table("", List.of("a", "b"), List.of(List.of("1"))))
                .withMessageContaining("does not fit");
    }

    private void write(Block... blocks) throws IOException {
        new HtmlPageWriter().write(new Page("", "", List.of(new Page.Section("", List.of(blocks)))), out);
    }

    private String html() {
        return out.toString(StandardCharsets.UTF_8);
    }

    private DoubleBuffer column(String key) {
        Matcher base64 = Pattern.compile("\"" + key + "\":\"([^\"]*)\"").matcher(html());
        assertThat(base64.find()).isTrue();
        return ByteBuffer.wrap(Base64.getDecoder().decode(base64.group(1)))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
    }
}
