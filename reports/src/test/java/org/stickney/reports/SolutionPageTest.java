package org.stickney.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;

class SolutionPageTest {
    private static final AbsoluteDate START = Dates.parse("2030-01-01");
    private static final double MU = 4e14;
    private static final double RADIUS = 8e6;
    private static final double RATE = Math.sqrt(MU / RADIUS) / RADIUS;
    private static final double PERIOD = 2 * Math.PI / RATE;
    private static final Toolkit TOOLKIT = Toolkit.fromClassPath();

    private static final Mission MISSION = Mission.builder("circles")
            .objective(Objective.MIN_DELTA_V)
            .gravity(Body.EARTH)
            .body(Body.EARTH, BodySettings.DEFAULT.withMu(MU))
            .depart(Place.orbit(Body.EARTH), Timing.at(START))
            .impulses(Span.FREE)
            .reach(Place.orbit(Body.EARTH))
            .build();

    @Test
    void thirtyRevolutionsAreAllDrawnInABoundedNumberOfPoints() {
        List<Arc> arcs = IntStream.range(0, 60)
                .mapToObj(half -> coast(onCircle(half * PERIOD / 2), onCircle((half + 1) * PERIOD / 2)))
                .toList();
        Block.Plane plane = (Block.Plane) section(page(arcs), "Trajectory").get(0);
        List<Vector3D> path = plane.series().stream()
                .filter(series -> series.name().equals("coast"))
                .flatMap(series -> series.points().stream())
                .map(point -> new Vector3D(point.x(), point.y(), point.z()))
                .filter(point -> !point.isNaN())
                .toList();

        assertThat(path).hasSizeLessThan(2500).allMatch(point -> Math.abs(point.getNorm() - 8000) < 1e-3);
        double[] steps = IntStream.range(1, path.size())
                .mapToDouble(i -> Math.toDegrees(Vector3D.angle(path.get(i - 1), path.get(i))))
                .toArray();
        assertThat(Arrays.stream(steps).max().orElseThrow()).isLessThan(15);
        assertThat(Arrays.stream(steps).sum()).isCloseTo(30 * 360, within(1e-2));
    }

    @Test
    void anArcThatFallsIntoTheCentreCostsOnlyThePlots() {
        Point falling =
                new Point(START, new Vector3D(RADIUS, 0, 0), Vector3D.MINUS_I, 1, Vector3D.ZERO, Vector3D.ZERO, 0);
        Page page = page(List.of(coast(falling, onCircle(PERIOD))));
        assertThat(section(page, "Trajectory")).singleElement().asString().contains("cannot be drawn");
        assertThat(section(page, "Summary")).asString().contains("it is missed");
        assertThat(section(page, "Events")).singleElement().isInstanceOf(Block.Table.class);
    }

    @Test
    void aSolveThatReachedNoRungStillTellsWhy() {
        Page page = SolutionPage.of(failed(Optional.empty(), List.of(), List.of()), TOOLKIT, false);
        assertThat(page.sections()).extracting(Page.Section::title).doesNotContain("Trajectory", "Events", "Search");
        assertThat(section(page, "Summary")).asString().contains("it is missed");
    }

    @Test
    void aPathThatDoesNotJoinUpIsDrawnWithoutTotals() {
        List<Arc> arcs = List.of(
                coast(onCircle(0), onCircle(PERIOD / 4)), coast(onCircle(PERIOD / 2), onCircle(3 * PERIOD / 4)));
        Solution solution = failed(Optional.empty(), events(arcs), arcs);
        Page page = SolutionPage.of(solution, TOOLKIT, false);

        assertThat(section(page, "Trajectory").get(0)).isInstanceOf(Block.Plane.class);
        assertThat(section(page, "Trajectory")).isEqualTo(section(page(arcs), "Trajectory"));
        assertThat(section(page, "Summary"))
                .asString()
                .contains("does not join up")
                .doesNotContain("Delta-v", "Duration");
        assertThat(SolutionText.of(solution, TOOLKIT, false, false))
                .contains("coast", "does not join up")
                .doesNotContain("Delta-v:", "Duration:");
    }

    @Test
    void theSearchIsShownWithItsLimits() {
        SearchCoverage.Leg leg = new SearchCoverage.Leg(
                0, 2, START, START.shiftedBy(3600), new Bounds(21600, 172800), 7, List.of("lambert", "apsidal"), 90);
        Solution solution = new Solution(
                Status.FAILED,
                MISSION,
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                Optional.of(new SearchCoverage(3, List.of(leg), List.of("few dates", "short flights"))));
        List<Block> search = section(SolutionPage.of(solution, TOOLKIT, false), "Search");

        assertThat(search)
                .startsWith(new Block.Facts(List.of(new Block.Fact("Effort", "3"))))
                .endsWith(new Block.Text("Search limit: few dates"), new Block.Text("Search limit: short flights"));
        assertThat(((Block.Table) search.get(1)).rows())
                .containsExactly(List.of(
                        "0 to 2",
                        "2030-01-01 00:00:00",
                        "2030-01-01 01:00:00",
                        "0.250",
                        "2.000",
                        "7",
                        "lambert, apsidal",
                        "90"));
        assertThat(SolutionText.of(solution, TOOLKIT, false, false))
                .endsWith("Search limit: few dates\nSearch limit: short flights\n")
                .doesNotContain("join up");
    }

    private static List<Block> section(Page page, String title) {
        return page.sections().stream()
                .filter(section -> section.title().equals(title))
                .findFirst()
                .orElseThrow()
                .blocks();
    }

    private static Page page(List<Arc> arcs) {
        Point end = arcs.get(arcs.size() - 1).end();
        Solution.Totals totals =
                new Solution.Totals(OptionalDouble.empty(), 0, end.date().durationFrom(START));
        return SolutionPage.of(failed(Optional.of(totals), events(arcs), arcs), TOOLKIT, false);
    }

    private static List<Event> events(List<Arc> arcs) {
        return List.of(
                event(0, Event.Kind.DEPART, arcs.get(0).start()),
                event(2, Event.Kind.REACH, arcs.get(arcs.size() - 1).end()));
    }

    private static Solution failed(Optional<Solution.Totals> totals, List<Event> events, List<Arc> arcs) {
        Optional<Failure> failure = Optional.of(new Failure("direct", "it is missed"));
        return new Solution(
                Status.FAILED, MISSION, totals, events, arcs, Optional.empty(), List.of(), failure, List.of());
    }

    private static Event event(int step, Event.Kind kind, Point at) {
        return new Event(step, kind, at.date(), Body.EARTH, at.position(), at.velocity(), 1, Optional.empty());
    }

    private static Arc coast(Point start, Point end) {
        return new Arc(1, Body.EARTH, Optional.empty(), start, end);
    }

    private static Point onCircle(double seconds) {
        Vector3D position = new Vector3D(RATE * seconds, 0).scalarMultiply(RADIUS);
        Vector3D velocity = Vector3D.PLUS_K.crossProduct(position).scalarMultiply(RATE);
        return new Point(START.shiftedBy(seconds), position, velocity, 1, Vector3D.ZERO, Vector3D.ZERO, 0);
    }
}
