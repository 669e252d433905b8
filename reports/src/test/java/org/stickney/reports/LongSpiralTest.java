package org.stickney.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ClassPath;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;
import org.stickney.api.page.PageWriter;
import org.stickney.api.page.Series;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;

/** Circles that widen by 1 km a turn, in a plane tilted by 30 degrees, with the engine off for a quarter of each. */
class LongSpiralTest {
    private static final int TURNS = 3000;
    private static final double MU = 4e14;
    private static final AbsoluteDate START = Dates.parse("2000-01-01");
    private static final Vector3D UP = new Vector3D(Math.PI / 2, Math.PI / 6);
    private static final Toolkit TOOLKIT = Toolkit.fromClassPath();
    private static final Solution SPIRAL = spiral();
    private static final Page PAGE = SolutionPage.of(SPIRAL, TOOLKIT, false);

    private static double radius(double turns) {
        return 7e6 + 1e3 * turns;
    }

    private static Point point(int quarters, double seconds) {
        double radius = radius(quarters / 4.0);
        double angle = quarters * Math.PI / 2;
        Vector3D along = new Vector3D(-Math.sin(angle), Vector3D.PLUS_I, Math.cos(angle), UP);
        return new Point(
                START.shiftedBy(seconds),
                new Vector3D(radius * Math.cos(angle), Vector3D.PLUS_I, radius * Math.sin(angle), UP),
                along.scalarMultiply(Math.sqrt(MU / radius)),
                1000 - quarters * 25.0 / TURNS,
                Vector3D.ZERO,
                along,
                1);
    }

    private static Solution spiral() {
        Mission mission = Mission.builder("spiral")
                .objective(Objective.MIN_TIME)
                .gravity(Body.EARTH)
                .body(Body.EARTH, BodySettings.DEFAULT.withMu(MU))
                .mass(1000)
                .engine("hall", Engine.constant(0.05, 1000))
                .depart(Place.orbit(Body.EARTH), Timing.at(START))
                .cruise("hall", Span.FREE)
                .reach(Place.orbit(Body.EARTH))
                .build();
        List<Arc> arcs = new ArrayList<>();
        double seconds = 0;
        for (int quarter = 0; quarter < 4 * TURNS; quarter++) {
            Point start = point(quarter, seconds);
            seconds += Math.PI / 2 * Math.sqrt(Math.pow(radius((quarter + 0.5) / 4), 3) / MU);
            Optional<String> engine = quarter % 4 == 3 ? Optional.empty() : Optional.of("hall");
            arcs.add(new Arc(1, Body.EARTH, engine, start, point(quarter + 1, seconds)));
        }
        return new Solution(
                Status.ESTIMATE,
                mission,
                Optional.of(new Solution.Totals(OptionalDouble.of(900), 1033, seconds)),
                List.of(
                        event(0, Event.Kind.DEPART, point(0, 0)),
                        event(2, Event.Kind.REACH, point(4 * TURNS, seconds))),
                arcs,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    private static Event event(int step, Event.Kind kind, Point at) {
        return new Event(step, kind, at.date(), Body.EARTH, at.position(), at.velocity(), at.mass(), Optional.empty());
    }

    private static List<Block> section(String title) {
        return PAGE.sections().stream()
                .filter(section -> section.title().equals(title))
                .findFirst()
                .orElseThrow()
                .blocks();
    }

    /** The rocket equation gives 9806.65 ln(1000 / 900) = 1033.23 m/s. */
    @Test
    void theTableSumsUpTheArcs() {
        List<List<String>> rows = ((Block.Table) section("Events").get(0)).rows();

        assertThat(rows)
                .extracting(row -> row.get(1).strip())
                .containsExactly("depart", "cruise, 3000 rev", "3000 burns hall", "3000 coasts", "reach");
        assertThat(rows.get(1)).contains("1033.23", "900.000");
        double days = SPIRAL.totals().orElseThrow().duration() / 86400;
        assertThat(Double.parseDouble(rows.get(2).get(3).replace(" d", ""))).isCloseTo(0.75 * days, within(0.02));
    }

    @Test
    void theElementsFollowTheSpiral() {
        List<Block.Panel> panels = ((Block.Chart) section("Elements").get(0)).panels();

        // By Kepler's third law, the time to a radius r is 4 pi (r^2.5 - r0^2.5) / (5 sqrt(mu) 1 km).
        assertThat(panels.get(0).series().get(1).points())
                .hasSizeBetween(250, 300)
                .allSatisfy(point -> {
                    double power = Math.pow(radius(0), 2.5) + point.x() * 86400 * 5e3 * Math.sqrt(MU) / (4 * Math.PI);
                    assertThat(point.y()).isCloseTo(Math.pow(power, 0.4) / 1000, within(0.01));
                });
        assertThat(panels.get(1).series().get(0).points()).allMatch(point -> point.y() < 1e-12);
        assertThat(panels.get(2).series().get(0).points()).allMatch(point -> Math.abs(point.y() - 30) < 0.01);
        assertThat(panels.get(3).series().get(0).points()).allMatch(point -> Math.abs(point.y() - 75) < 0.01);
    }

    @Test
    void someWholeRevolutionsAreDrawnOnASmallPage() throws IOException {
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        ClassPath.named(PageWriter.class, "html").write(PAGE, html);

        assertThat(html.size()).isLessThan(2_500_000);
        List<Double> radii = ((Block.Plane) section("Trajectory").get(0))
                .series().stream()
                        .filter(series -> series.name().equals("burn hall"))
                        .flatMap(series -> series.points().stream())
                        .filter(point -> !point.equals(Series.Point.GAP))
                        .map(point -> new Vector3D(point.x(), point.y(), point.z()).getNorm())
                        .toList();
        assertThat(radii.get(0)).isCloseTo(7000, within(1.0));
        assertThat(radii.get(radii.size() - 1)).isCloseTo(10_000, within(1.0));
        assertThat(section("Control"))
                .filteredOn(block -> ((Block.Chart) block).title().contains("from revolution"))
                .hasSize(3);
    }
}
