package org.stickney.ephemeris.spk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.ephemeris.TrackSum;
import org.stickney.api.ephemeris.TrackSum.Term;

/** All the segments of one body. At each time the last that covers it is used, and a time in none is an error. */
final class SegmentStack implements Track {

    /**
     * A segment, and its motion about the centre that the whole stack refers to.
     *
     * @param start the first instant at which both the segment and its own centre are known, as {@code end} is the last
     */
    record Layer(Segment segment, Track track, double start, double end) {

        /** @param centre the motion of the segment's centre about that of the stack */
        static Layer of(Segment segment, List<Term> centre) {
            Track offset = TrackSum.of(centre);
            List<Term> terms = new ArrayList<>(List.of(new Term(segment.track(), 1)));
            terms.addAll(centre);
            return new Layer(
                    segment,
                    TrackSum.of(terms),
                    Math.max(segment.summary().start(), offset.start()),
                    Math.min(segment.summary().end(), offset.end()));
        }

        /** A segment that cannot be used. It still hides those under it, and says why when its dates are asked for. */
        static Layer refused(Segment segment, InputException cause) {
            Track track = new Refused(String.valueOf(cause.getMessage()));
            return new Layer(segment, track, track.start(), track.end());
        }
    }

    private record Refused(String cause) implements Track {
        @Override
        public void evaluate(double tdbSeconds, int order, double[] out) {
            throw new CoverageException(cause);
        }

        @Override
        public double start() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double end() {
            return Double.NEGATIVE_INFINITY;
        }
    }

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
        return usable().mapToDouble(Layer::start).min().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double end() {
        return usable().mapToDouble(Layer::end).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private Stream<Layer> usable() {
        return Arrays.stream(layers).filter(layer -> layer.start() <= layer.end());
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
                ? new Span(spans.get(0).start(), spans.get(spans.size() - 1).end()).text() + " with "
                        + (spans.size() - 1) + " gaps"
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
