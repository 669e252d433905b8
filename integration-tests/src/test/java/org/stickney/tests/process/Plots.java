package org.stickney.tests.process;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The data that a page carries for its plots, read without the browser. */
record Plots(List<JsonNode> plots) {
    static final Pattern DATA = Pattern.compile("<script type=\"application/json\">(.*?)</script>");

    static Plots of(Path page) throws IOException {
        List<JsonNode> plots = new ArrayList<>();
        for (Matcher data = DATA.matcher(Files.readString(page)); data.find(); ) {
            plots.add(Host.JSON.readTree(data.group(1)));
        }
        return new Plots(plots);
    }

    List<String> titles() {
        return plots.stream().map(plot -> plot.get("title").asText()).toList();
    }

    JsonNode titled(String pattern) {
        return plots.stream()
                .filter(plot -> plot.get("title").asText().matches(pattern))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + pattern + " among " + titles()));
    }

    /** The points of the first series of a name in a plot or a panel, without its gaps. */
    static List<Vector3D> points(JsonNode plot, String name) {
        for (JsonNode series : plot.get("series")) {
            if (series.get("name").asText().equals(name)) {
                double[] x = column(series.get("x"));
                double[] y = column(series.get("y"));
                double[] z = series.has("z") ? column(series.get("z")) : new double[x.length];
                return IntStream.range(0, x.length)
                        .mapToObj(i -> new Vector3D(x[i], y[i], z[i]))
                        .filter(point -> !point.isNaN())
                        .toList();
            }
        }
        throw new AssertionError("no series is named " + name);
    }

    static double[] column(JsonNode base64) {
        ByteBuffer bytes =
                ByteBuffer.wrap(Base64.getDecoder().decode(base64.asText())).order(ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }
}
