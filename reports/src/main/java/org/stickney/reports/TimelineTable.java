package org.stickney.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.common.Table;
import org.stickney.reports.plot.Passage;

/** One row for each event, burn, coast and stay. Mass, centre and C3 are those at the row's end. */
final class TimelineTable {
    /** A step with more burns and coasts than this is summed up. */
    private static final int MOST_ARCS = 30;

    private final Solution solution;
    private final Mission mission;
    private final Toolkit toolkit;

    TimelineTable(Solution solution, Toolkit toolkit) {
        this.solution = solution;
        this.mission = solution.mission();
        this.toolkit = toolkit.forMission(mission);
    }

    Table table() {
        List<Row> rows = new ArrayList<>();
        solution.events().forEach(event -> rows.add(row(event)));
        mergedArcs().stream()
                .collect(Collectors.groupingBy(Arc::step, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(arcs -> rows.addAll(rows(arcs)));
        // The sort is stable, so an impulse stays ahead of the coast that it starts.
        rows.sort(Comparator.comparingInt(Row::step).thenComparing(Row::start));
        addStays(rows);

        Table table = new Table()
                .right("step")
                .left("what")
                .left("start UTC")
                .right("duration")
                .right("delta-v m/s")
                .right("mass kg")
                .left("centre")
                .right("C3 km2/s2");
        for (Row row : rows) {
            table.row(
                    Integer.toString(row.step()),
                    row.what(),
                    row.start().toStringWithoutUtcOffset(Dates.utc(), 0).replace('T', ' '),
                    duration(row.seconds()),
                    row.deltaV(),
                    mission.mass().isPresent() ? Table.fixed(row.mass(), 3) : "",
                    row.centre(),
                    row.c3());
            row.parts()
                    .forEach(part -> table.row("", "  " + part.what(), "", duration(part.seconds()), "", "", "", ""));
        }
        return table;
    }

    /** The burns and coasts of one step: a row for each, or one that sums them up. */
    private List<Row> rows(List<Arc> arcs) {
        if (arcs.size() <= MOST_ARCS
                || arcs.stream().allMatch(arc -> arc.engine().isEmpty())) {
            return arcs.stream().map(this::row).toList();
        }
        Arc first = arcs.get(0);
        Arc last = arcs.get(arcs.size() - 1);
        List<Arc> burns = arcs.stream().filter(arc -> arc.engine().isPresent()).toList();
        List<Arc> coasts = arcs.stream().filter(arc -> arc.engine().isEmpty()).toList();
        Optional<String> engine = burns.get(0).engine();
        Row whole = row(new Arc(first.step(), last.centre(), engine, first.start(), last.end()));
        long revolutions = Math.round(Passage.of(solution, toolkit).stream()
                .filter(passage -> passage.step() == first.step())
                .mapToDouble(Passage::revolutions)
                .sum());
        return List.of(new Row(
                whole.step(),
                mission.timeline().get(first.step()).kind() + ", " + revolutions + " rev",
                whole.start(),
                whole.end(),
                whole.deltaV(),
                whole.mass(),
                whole.centre(),
                whole.c3(),
                List.of(Part.of(burns, "burns " + engine.orElseThrow()), Part.of(coasts, "coasts"))));
    }

    /** Joins the shooting segments of one burn or coast. Its centre is that of the last. */
    private List<Arc> mergedArcs() {
        List<Arc> merged = new ArrayList<>();
        for (Arc arc : solution.arcs()) {
            int last = merged.size() - 1;
            if (last >= 0 && continues(merged.get(last), arc)) {
                merged.set(
                        last,
                        new Arc(
                                arc.step(),
                                arc.centre(),
                                arc.engine(),
                                merged.get(last).start(),
                                arc.end()));
            } else {
                merged.add(arc);
            }
        }
        return merged;
    }

    private boolean continues(Arc before, Arc after) {
        return before.step() == after.step()
                && before.engine().equals(after.engine())
                && solution.events().stream()
                        .noneMatch(event -> event.step() == after.step()
                                && event.date().isAfter(before.start().date())
                                && event.date().isBefore(after.end().date()));
    }

    /** A stay has no arc: it is the gap between its neighbours. */
    private void addStays(List<Row> rows) {
        for (int i = rows.size() - 1; i > 0; i--) {
            Row before = rows.get(i - 1);
            for (int step = before.step() + 1; step < rows.get(i).step(); step++) {
                if (mission.timeline().get(step) instanceof Step.Stay) {
                    AbsoluteDate start = before.end();
                    AbsoluteDate end = rows.get(i).start();
                    rows.add(i, new Row(step, "stay", start, end, "", before.mass(), "", ""));
                    break;
                }
            }
        }
    }

    private Row row(Event event) {
        String what = event.kind().name().toLowerCase(Locale.ROOT);
        Step step = mission.timeline().get(event.step());
        if (step instanceof Step.Drop drop) {
            what += " " + Table.fixed(drop.mass(), 1) + " kg";
        } else if (step instanceof Step.Separation) {
            what = step.kind() + (step instanceof Step.Jettison jettison ? " " + jettison.stage() + " " : " ")
                    + Table.fixed(solution.massBefore(event.step()) - event.mass(), 1) + " kg";
        } else if (step instanceof Step.Flyby flyby && event.kind() == Event.Kind.FLYBY) {
            double radius = mission.constants(flyby.body(), toolkit.ephemeris()).radius();
            what += " " + flyby.body() + " at " + Table.fixed((event.position().getNorm() - radius) / 1000, 0) + " km";
        } else if (step instanceof Step.Target target && target.place() instanceof Place.AtBody at) {
            what += " " + at.body();
        }
        return new Row(
                event.step(),
                what,
                event.date(),
                event.date(),
                event.deltaV().map(deltaV -> Table.fixed(deltaV.getNorm(), 2)).orElse(""),
                event.mass(),
                event.centre().name(),
                c3(event.centre(), event.position(), event.velocity()));
    }

    private Row row(Arc arc) {
        Point end = arc.end();
        return new Row(
                arc.step(),
                arc.engine().map(engine -> "burn " + engine).orElse("coast"),
                arc.start().date(),
                end.date(),
                arc.engine()
                        .map(engine -> deltaV(engine, arc.start().mass() / end.mass()))
                        .orElse(""),
                end.mass(),
                arc.centre().name(),
                c3(arc.centre(), end.position(), end.velocity()));
    }

    /** The rocket equation, which holds only at a constant exhaust velocity. */
    private String deltaV(String engine, double massRatio) {
        OptionalDouble exhaustVelocity = toolkit.thruster(mission, engine).exhaustVelocity();
        return exhaustVelocity.isPresent() ? Table.fixed(exhaustVelocity.getAsDouble() * Math.log(massRatio), 2) : "";
    }

    /** Twice the Keplerian energy about a planet or moon; nothing about the Sun, or at the body's very centre. */
    private String c3(Body centre, Vector3D position, Vector3D velocity) {
        BodyConstants body = mission.constants(centre, toolkit.ephemeris());
        if (body.primary().isEmpty() || position.getNorm() <= body.radius() / 2) {
            return "";
        }
        return Table.fixed((velocity.getNormSq() - 2 * body.mu() / position.getNorm()) / 1e6, 3);
    }

    private static String duration(double seconds) {
        if (seconds == 0) {
            return "";
        }
        return seconds < Constants.JULIAN_DAY / 4
                ? Table.fixed(seconds, 1) + " s"
                : Table.fixed(seconds / Constants.JULIAN_DAY, 3) + " d";
    }

    private record Row(
            int step,
            String what,
            AbsoluteDate start,
            AbsoluteDate end,
            String deltaV,
            double mass,
            String centre,
            String c3,
            List<Part> parts) {

        Row(
                int step,
                String what,
                AbsoluteDate start,
                AbsoluteDate end,
                String deltaV,
                double mass,
                String centre,
                String c3) {
            this(step, what, start, end, deltaV, mass, centre, c3, List.of());
        }

        double seconds() {
            return Dates.tdbSeconds(end) - Dates.tdbSeconds(start);
        }
    }

    /** The burns or the coasts of a row that sums up a step. */
    private record Part(String what, double seconds) {
        static Part of(List<Arc> arcs, String what) {
            return new Part(
                    arcs.size() + " " + what,
                    arcs.stream().mapToDouble(Passage::duration).sum());
        }
    }
}
