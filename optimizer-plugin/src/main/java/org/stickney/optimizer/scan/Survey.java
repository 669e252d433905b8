package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;
import org.stickney.api.conics.Conics;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanOptions;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.PhaseGraph;

/** One scan: the grids, the lattice's minima, their refinement, and their windows. */
public final class Survey {
    private static final int MAX_STEPS = 200;

    /** Several lattice minima lie along each slanting valley, and some are cheaper than their true minima suggest. */
    private static final int SEEDS_PER_MINIMUM = 10;

    private static final int SPARE_SEEDS = 500;

    private final Mission mission;
    private final PhaseGraph graph;
    private final ScanOptions options;
    private final Itinerary itinerary;
    private final Timetable timetable;
    private final List<Arcs> legs;
    private final List<String> notes;

    /** The shortest orbital period among the bodies: the scale of all times. */
    private double period = Double.POSITIVE_INFINITY;

    public Survey(Mission mission, Ephemeris ephemeris, Conics conics, ScanOptions options) {
        if (mission.timeline().size() > MAX_STEPS) {
            throw new MissionException("timeline", "scan takes at most " + MAX_STEPS + " steps");
        }
        this.mission = mission;
        this.options = options;
        graph = new PhaseGraph(mission);
        itinerary = new Itinerary(mission, graph, ephemeris);
        timetable = new Timetable(graph);
        notes = new ArrayList<>(itinerary.notes());
        legs = itinerary.legs().stream()
                .map(leg -> new Arcs(leg, itinerary.centre(), mission, ephemeris, conics))
                .toList();
        closeOpenBounds();
        for (Arcs arcs : legs) {
            arcs.requireCoverage(
                    timetable.window(arcs.leg().start()),
                    timetable.window(arcs.leg().end()));
        }
    }

    /** Gives each wait and flight that could last for ever a limit from the bodies' periods. */
    private void closeOpenBounds() {
        Bounds dates = timetable.window(1);
        if (!dates.hasMin() || !dates.hasMax()) {
            throw new MissionException("timeline.0.depart", "scan needs a date, or a min and a max for it");
        }
        int previous = 1;
        for (Arcs arcs : legs) {
            Leg leg = arcs.leg();
            double inner = arcs.origin(dates.min()).getPosition().getNorm();
            double outer = arcs.target(dates.min()).getPosition().getNorm();
            double fast = arcs.period(Math.min(inner, outer));
            double slow = arcs.period(Math.max(inner, outer));
            period = Math.min(period, fast);
            double synodic = Math.min(4 * slow, 1 / (1 / fast - 1 / slow));
            close(previous, leg.start(), 1.25 * synodic, "wait at " + leg.from());
            double ellipse = arcs.period((inner + outer) / 2);
            close(leg.start(), leg.end(), (options.revolutions() + 1) * ellipse, "flight to " + leg.to());
            previous = leg.end();
        }
    }

    private void close(int from, int to, double span, String what) {
        Bounds allowed = timetable.between(from, to);
        if (!allowed.hasMax()) {
            long days = (long) Math.ceil((allowed.min() + span) / Constants.JULIAN_DAY);
            timetable.require(
                    from, to, Bounds.atMost(days * Constants.JULIAN_DAY), "assumed." + what.replace(' ', '-'));
            notes.add("Nothing limits the " + what + ", so it is scanned up to " + days + " d.");
        }
    }

    public Scan run(Workers workers) {
        Lattice lattice = new Lattice(timetable, itinerary.legs(), period, options);
        List<Grid> grids = legs.stream()
                .map(arcs -> new Grid(arcs, lattice, options.revolutions(), workers))
                .toList();
        List<Porkchop> porkchops = grids.stream().map(Grid::porkchop).toList();
        for (int i = 0; i < legs.size(); i++) {
            if (porkchops.get(i).transfers().isEmpty()) {
                throw new MissionException(
                        graph.path(legs.get(i).leg().step()),
                        "no arc on the grid reaches it; allow more time, a lower min-altitude, or a shorter step");
            }
        }
        if (lattice.step() > period / 12) {
            notes.add("The step is long for these orbits, so minima may be missed.");
        }
        int[] ends = itinerary.legs().stream()
                .flatMapToInt(leg -> IntStream.of(leg.start(), leg.end()))
                .toArray();
        List<Seeds.Seed> seeds =
                new Seeds(lattice, grids, porkchops, SEEDS_PER_MINIMUM * options.minima() + SPARE_SEEDS).find();
        List<Descent> descents = workers.map(
                seeds,
                seed -> new Descent(
                                new DeltaV(legs, seed.families, period),
                                timetable,
                                ends,
                                period,
                                timetable.nearest(seed.times, ends))
                        .run());
        Bounds departures = timetable.window(ends[0]);
        List<Minimum> minima = workers.map(
                distinct(descents),
                found -> found.minimum(
                        LaunchWindow.of(found, options.loss().ceiling(found.value()), departures, period)));
        return new Scan(mission.name(), itinerary.centre(), options.loss(), porkchops, minima, notes);
    }

    /** The cheapest minima, each once, after the cheapest point of all if that is not one of them. */
    private List<Descent> distinct(List<Descent> descents) {
        List<Descent> sorted = descents.stream()
                .filter(descent -> Double.isFinite(descent.value()))
                .sorted(Comparator.comparingDouble(Descent::value))
                .toList();
        List<Descent> kept = new ArrayList<>();
        for (Descent descent : sorted) {
            if (kept.size() < options.minima() && kept.stream().noneMatch(descent::meets) && descent.isMinimum()) {
                kept.add(descent);
            }
        }
        if (!sorted.isEmpty()
                && (kept.isEmpty() || sorted.get(0).value() < kept.get(0).value() - 0.01)) {
            kept.add(0, sorted.get(0));
        }
        return kept.subList(0, Math.min(kept.size(), options.minima()));
    }
}
