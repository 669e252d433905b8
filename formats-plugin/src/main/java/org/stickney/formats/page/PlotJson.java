package org.stickney.formats.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Series;
import org.stickney.api.time.Dates;

/**
 * The data of one plot, as JSON that is safe inside a script element. A column of numbers is the Base64 of its
 * little-endian doubles, which is exact, carries NaN, and is far quicker to write than decimals.
 */
final class PlotJson {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final Axis PLAIN = new Axis("");
    private static final int MOST_EXACT_CELLS = 20_000;

    private final JsonGenerator json;

    private PlotJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(Block plot, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeStartObject();
            new PlotJson(json).plot(plot);
            json.writeEndObject();
        }
    }

    private void plot(Block plot) throws IOException {
        if (plot instanceof Block.Chart chart) {
            chart(chart);
        } else if (plot instanceof Block.HeatMap map) {
            heatMap(map);
        } else if (plot instanceof Block.Plane plane) {
            begin("plane", plane.title());
            axis("x", new Axis(plane.xLabel()));
            axis("y", new Axis(plane.yLabel()));
            series(plane.series(), PLAIN, PLAIN, false);
        } else if (plot instanceof Block.Space space) {
            begin("space", space.title());
            text("unit", space.unit());
            series(space.series(), PLAIN, PLAIN, true);
        }
    }

    private void chart(Block.Chart chart) throws IOException {
        begin("chart", chart.title());
        axis("x", chart.x());
        json.writeArrayFieldStart("panels");
        for (Block.Panel panel : chart.panels()) {
            json.writeStartObject();
            axis("y", panel.y());
            series(panel.series(), chart.x(), panel.y(), false);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("bands");
        for (Block.Band band : chart.bands()) {
            json.writeStartObject();
            text("name", band.name());
            column("ends", new double[] {band.from(), band.to()}, chart.x());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void heatMap(Block.HeatMap map) throws IOException {
        begin("heatMap", map.title());
        axis("x", map.x());
        axis("y", map.y());
        column("xs", unboxed(map.xs()), map.x());
        column("ys", unboxed(map.ys()), map.y());
        json.writeArrayFieldStart("layers");
        for (Block.Layer layer : map.layers()) {
            json.writeStartObject();
            text("label", layer.label());
            cells(layer.values());
            if (Double.isFinite(layer.ceiling())) {
                json.writeNumberField("ceiling", layer.ceiling());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        series(map.series(), map.x(), map.y(), false);
    }

    private void begin(String kind, String title) throws IOException {
        text("kind", kind);
        text("title", title);
    }

    private void axis(String key, Axis axis) throws IOException {
        json.writeObjectFieldStart(key);
        text("label", axis.label());
        text("scale", axis.scale().name());
        json.writeEndObject();
    }

    private void series(List<Series> all, Axis x, Axis y, boolean spatial) throws IOException {
        json.writeArrayFieldStart("series");
        for (Series series : all) {
            List<Series.Point> points = series.points();
            double[][] columns = new double[3][points.size()];
            json.writeStartObject();
            text("name", series.name());
            text("style", series.style().name());
            json.writeObjectFieldStart("notes");
            for (int i = 0; i < points.size(); i++) {
                Series.Point point = points.get(i);
                columns[0][i] = point.x();
                columns[1][i] = point.y();
                columns[2][i] = point.z();
                if (!point.note().isEmpty()) {
                    text(Integer.toString(i), point.note());
                }
            }
            json.writeEndObject();
            column("x", columns[0], x);
            column("y", columns[1], y);
            if (spatial) {
                column("z", columns[2], PLAIN);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void column(String key, double[] values, Axis axis) throws IOException {
        if (axis.scale() == Axis.Scale.DATE) {
            toUnixMilliseconds(values);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        base64(key, bytes.array());
    }

    /** A large grid is the bulk of its page, and is kept to seven digits. */
    private void cells(List<Double> values) throws IOException {
        if (values.size() <= MOST_EXACT_CELLS) {
            column("doubles", unboxed(values), PLAIN);
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.size()).order(ByteOrder.LITTLE_ENDIAN);
        values.forEach(value -> bytes.putFloat(value.floatValue()));
        base64("floats", bytes.array());
    }

    private void base64(String key, byte[] bytes) throws IOException {
        byte[] text = Base64.getEncoder().encode(bytes);
        json.writeFieldName(key);
        json.writeRawUTF8String(text, 0, text.length);
    }

    /** Over most spans UTC keeps one offset from TDB, to 4 ms, and two conversions serve for all the dates. */
    private static void toUnixMilliseconds(double[] times) {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (double time : times) {
            if (Double.isFinite(time)) {
                first = Math.min(first, time);
                last = Math.max(last, time);
            }
        }
        if (first > last) {
            return;
        }
        double offset = offset(first);
        boolean leaps = Math.abs(offset(last) - offset) > 10;
        for (int i = 0; i < times.length; i++) {
            if (Double.isFinite(times[i])) {
                times[i] = 1000 * times[i] + (leaps ? offset(times[i]) : offset);
            }
        }
    }

    private static double offset(double time) {
        return Dates.ofTdbSeconds(time).toDate(Dates.utc()).toInstant().toEpochMilli() - 1000 * time;
    }

    /** With no {@code <}, by which a name could end the script element. */
    private void text(String key, String text) throws IOException {
        byte[] quoted = new String(JsonStringEncoder.getInstance().quoteAsString(text))
                .replace("<", "\\u003c")
                .getBytes(StandardCharsets.UTF_8);
        json.writeFieldName(key);
        json.writeRawUTF8String(quoted, 0, quoted.length);
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
