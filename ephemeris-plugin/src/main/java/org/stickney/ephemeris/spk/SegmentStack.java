package org.stickney.ephemeris.spk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Track;

/** All the segments of one body. At each time the last that covers it is used, and a time in none is an error. */
final class SegmentStack implements Track {

    /** A segment, and its motion about the centre that the whole stack refers to. */
    record Layer(Segment segment, Track track) {}

    private static final int SPANS_LISTED = 6;

    private final Layer[] layers;
    private final List<Span> spans;

    SegmentStack(List<Layer> layers) {
        this.layers = layers.toArray(Layer[]::new);
        this.spans = spans(layers);
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        for (int i = layers.length - 1; i >= 0; i--) {
            Summary summary = layers[i].segment().summary();
            if (tdbSeconds >= summary.start() && tdbSeconds <= summary.end()) {
                layers[i].track().evaluate(tdbSeconds, order, out);
                return;
            }
        }
        throw notCovered(tdbSeconds);
    }

    @Override
    public double start() {
        return spans.get(0).start();
    }

    @Override
    public double end() {
        return spans.get(spans.size() - 1).end();
    }

    private CoverageException notCovered(double tdbSeconds) {
        List<String> files = Arrays.stream(layers)
                .map(layer -> layer.segment().file().path().toString())
                .distinct()
                .toList();
        String source = files.size() == 1
                ? "kernel " + files.get(0) + " covers "
                : "kernels " + String.join(", ", files) + " cover ";
        String covered = spans.size() > SPANS_LISTED
                ? new Span(start(), end()).text() + " with " + (spans.size() - 1) + " gaps"
                : spans.stream().map(Span::text).collect(Collectors.joining(" and "));
        return new CoverageException(source + layers[0].segment().summary().target() + " " + covered + ", not at "
                + CoverageException.text(tdbSeconds));
    }

    /** The time covered, in order, with segments that touch or overlap joined. */
    private static List<Span> spans(List<Layer> layers) {
        List<Span> sorted = layers.stream()
                .map(layer -> layer.segment().summary())
                .map(summary -> new Span(summary.start(), summary.end()))
                .sorted(Comparator.comparingDouble(Span::start))
                .toList();
        List<Span> joined = new ArrayList<>();
        Span open = sorted.get(0);
        for (Span span : sorted) {
            if (span.start() <= open.end()) {
                open = new Span(open.start(), Math.max(open.end(), span.end()));
            } else {
                joined.add(open);
                open = span;
            }
        }
        joined.add(open);
        return joined;
    }

    private record Span(double start, double end) {
        String text() {
            return "from " + CoverageException.text(start) + " to " + CoverageException.text(end);
        }
    }
}
