package org.stickney.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** A solution as a SPICE kernel of type 3 segments. */
public final class Spk {
    /** Spacecraft have negative NAIF ids. */
    private static final int SPACECRAFT = -999;

    private static final int J2000_AXES = 1;
    private static final int TYPE = 3;
    private static final double KM = 1e3;

    private Spk() {}

    public static void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException {
        Ephemeris ephemeris = toolkit.forMission(solution.mission()).ephemeris();
        List<DafFile.Array> segments = new ArrayList<>();
        for (Leg leg : Leg.of(solution, toolkit, centre -> numbered(centre, ephemeris))) {
            addSegments(
                    leg,
                    ephemeris.naifId(numbered(leg.first().centre(), ephemeris)).orElseThrow(),
                    segments);
        }
        addStays(solution, ephemeris, segments);
        if (segments.isEmpty()) {
            throw new InputException("there is no ephemeris to export: no time passes in flight");
        }
        segments.sort(Comparator.comparingDouble(DafFile.Array::start));
        DafFile.write(solution.mission().name(), segments, out);
    }

    /** The body, or the nearest that it orbits which SPICE has a number for. */
    private static Body numbered(Body body, Ephemeris ephemeris) {
        return ephemeris.naifId(body).isPresent()
                ? body
                : numbered(ephemeris.constants(body).primary().orElse(Body.SUN), ephemeris);
    }

    /** The records of a segment are equally long, so each change of length begins another. */
    private static void addSegments(Leg leg, int centre, List<DafFile.Array> segments) {
        List<ChebyshevRecord> records = ChebyshevRecord.cover(leg);
        double start = leg.start();
        int first = 0;
        for (int i = 0; i < records.size(); i++) {
            ChebyshevRecord record = records.get(i);
            boolean last = i + 1 == records.size();
            if (last || records.get(i + 1).radius() != record.radius()) {
                double end = last ? leg.start() + leg.duration() : record.middle() + record.radius();
                segments.add(segment(leg.remark(), centre, start, end, records.subList(first, i + 1)));
                start = end;
                first = i + 1;
            }
        }
    }

    /** A stay is at the centre of its body, from the arrival until the next flight or the mission's end. */
    private static void addStays(Solution solution, Ephemeris ephemeris, List<DafFile.Array> segments) {
        List<Step> timeline = solution.mission().timeline();
        double last = Dates.tdbSeconds(solution.events().get(0).date())
                + solution.totals().map(Solution.Totals::duration).orElse(0.0);
        for (Event event : solution.events()) {
            if (!(timeline.get(event.step()) instanceof Step.Target target
                    && target.place() instanceof Place.AtBody at
                    && ephemeris.naifId(at.body()).isPresent()
                    && stays(timeline, event.step()))) {
                continue;
            }
            double start = Dates.tdbSeconds(event.date());
            double end = Stream.concat(
                            solution.arcs().stream()
                                    .filter(arc -> arc.step() > event.step())
                                    .map(arc -> arc.start().date()),
                            solution.events().stream()
                                    .filter(later -> later.step() > event.step() && later.kind() != Event.Kind.DROP)
                                    .map(Event::date))
                    .mapToDouble(Dates::tdbSeconds)
                    .min()
                    .orElse(last);
            if (end > start) {
                int centre = ephemeris.naifId(at.body()).orElseThrow();
                segments.add(segment("Stay", centre, start, end, List.of(ChebyshevRecord.still(start, end))));
            }
        }
    }

    private static boolean stays(List<Step> timeline, int arrival) {
        return timeline.stream()
                .skip(arrival + 1L)
                .takeWhile(step -> step instanceof Step.Separation || step instanceof Step.Stay)
                .anyMatch(Step.Stay.class::isInstance);
    }

    private static DafFile.Array segment(
            String name, int centre, double start, double end, List<ChebyshevRecord> records) {
        DoubleStream.Builder words = DoubleStream.builder();
        for (ChebyshevRecord record : records) {
            words.add(record.middle()).add(record.radius());
            record.series().forEach(series -> Arrays.stream(series).forEach(term -> words.add(term / KM)));
        }
        ChebyshevRecord first = records.get(0);
        words.add(start)
                .add(2 * first.radius())
                .add(2 + 6 * first.series().get(0).length)
                .add(records.size());
        return new DafFile.Array(
                name,
                start,
                end,
                List.of(SPACECRAFT, centre, J2000_AXES, TYPE),
                words.build().boxed().toList());
    }
}
