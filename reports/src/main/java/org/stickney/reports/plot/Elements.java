package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Series;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Point;
import org.stickney.api.time.Dates;

/** The elements of a spiral against time. They are read from the ends of its arcs, with no flight. */
record Elements(Passage spiral, View view, Clock clock) {
    /** With fewer, the path itself tells more. */
    private static final int LEAST_REVOLUTIONS = 5;

    /** With more, the osculating elements would alias their short-period terms, so they are averaged. */
    private static final int MOST_OSCULATING = 40;

    private static final int MOST_POINTS = 300;

    /** Near escape the apoapsis would flatten the rest of its plot. */
    private static final double MOST_ECCENTRIC = 0.9;

    static List<Block> blocks(Flight flight) {
        List<Block> charts = new ArrayList<>();
        for (Passage passage : flight.passages()) {
            if (passage.revolutions() >= LEAST_REVOLUTIONS
                    && passage.arcs().stream().anyMatch(arc -> arc.engine().isPresent())) {
                Point first = passage.arcs().get(0).start();
                View view = View.ofReferencePlane(
                        flight, passage.centre(), time(first), first.position().getNorm());
                charts.add(new Elements(passage, view, new Clock(flight.start(), flight.duration())).chart());
            }
        }
        return charts;
    }

    private Block chart() {
        boolean averaged = spiral.revolutions() > MOST_OSCULATING;
        List<Block.Panel> panels = new ArrayList<>(List.of(
                new Block.Panel(
                        new Axis(view.unit().label("radius")),
                        List.of(
                                curve("apoapsis", averaged, this::apoapsis),
                                curve("semi-major axis", averaged, point -> (apoapsis(point) + periapsis(point)) / 2),
                                curve("periapsis", averaged, this::periapsis))),
                new Block.Panel(new Axis("eccentricity"), List.of(curve("eccentricity", averaged, this::eccentricity))),
                new Block.Panel(
                        new Axis("inclination (deg)"), List.of(curve("inclination", averaged, this::inclination)))));
        if (spiral.arcs().stream().anyMatch(arc -> arc.engine().isEmpty())) {
            Series duty = new Series(
                    "engine on", Series.Style.LINE, means(arc -> arc.engine().isPresent() ? 100 : 0));
            panels.add(new Block.Panel(new Axis("engine on (%)"), List.of(duty)));
        }
        return new Block.Chart(
                "Step " + spiral.step() + ": " + Math.round(spiral.revolutions()) + " revolutions of " + view.title()
                        + (averaged ? ", averaged" : ", osculating"),
                new Axis(clock.unit().label("time from departure")),
                panels,
                List.of());
    }

    private Series curve(String name, boolean averaged, ToDoubleFunction<Point> element) {
        if (averaged) {
            return new Series(
                    name,
                    Series.Style.LINE,
                    means(arc -> (element.applyAsDouble(arc.start()) + element.applyAsDouble(arc.end())) / 2));
        }
        List<Point> ends = new ArrayList<>(List.of(spiral.arcs().get(0).start()));
        spiral.arcs().forEach(arc -> ends.add(arc.end()));
        return new Series(
                name,
                Series.Style.LINE,
                ends.stream()
                        .map(point -> new Series.Point(clock.read(time(point)), element.applyAsDouble(point)))
                        .toList());
    }

    /** Time averages over spans of whole revolutions, each at its middle. What is left at the end has no point. */
    private List<Series.Point> means(ToDoubleFunction<Arc> quantity) {
        double span = Math.ceil(spiral.revolutions() / MOST_POINTS);
        List<Series.Point> points = new ArrayList<>();
        double turns = 0;
        double elapsed = 0;
        double integral = 0;
        for (Arc arc : spiral.arcs()) {
            double time = time(arc.start());
            double value = quantity.applyAsDouble(arc);
            double period = Passage.duration(arc) / spiral.revolutions(arc);
            for (double left = spiral.revolutions(arc); left > 0; ) {
                boolean closes = left >= span - turns;
                double taken = closes ? span - turns : left;
                left -= taken;
                turns += taken;
                time += taken * period;
                elapsed += taken * period;
                integral += taken * period * value;
                if (closes) {
                    points.add(new Series.Point(clock.read(time - elapsed / 2), integral / elapsed));
                    turns = 0;
                    elapsed = 0;
                    integral = 0;
                }
            }
        }
        return points;
    }

    private double eccentricity(Point point) {
        Vector3D laplace = point.velocity().crossProduct(momentum(point));
        return new Vector3D(1 / spiral.mu(), laplace, -1 / point.position().getNorm(), point.position()).getNorm();
    }

    private double periapsis(Point point) {
        return latusRectum(point) / (1 + eccentricity(point));
    }

    private double apoapsis(Point point) {
        double eccentricity = eccentricity(point);
        return eccentricity < MOST_ECCENTRIC ? latusRectum(point) / (1 - eccentricity) : Double.NaN;
    }

    /** The semi-latus rectum, in the view's unit. */
    private double latusRectum(Point point) {
        return momentum(point).getNormSq() / spiral.mu() / view.unit().size();
    }

    private double inclination(Point point) {
        Vector3D momentum = momentum(point);
        return Math.toDegrees(Math.atan2(momentum.crossProduct(view.z()).getNorm(), momentum.dotProduct(view.z())));
    }

    private static Vector3D momentum(Point point) {
        return point.position().crossProduct(point.velocity());
    }

    private static double time(Point point) {
        return Dates.tdbSeconds(point.date());
    }
}
