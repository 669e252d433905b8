package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.page.Block;
import org.stickney.api.page.Series;
import org.stickney.api.solution.Event;
import org.stickney.api.time.Dates;

/** What one view shows of a flight during a span of time, out to a distance from its origin. */
final class Scenery {
    private static final int SIDES = 96;

    private final Flight flight;
    private final View view;
    private final double from;
    private final double to;
    private final double reach;
    private final Curves curves = new Curves();

    Scenery(Flight flight, View view, double from, double to, double reach) {
        this.flight = flight;
        this.view = view;
        this.from = from - Sampler.INSTANT;
        this.to = to + Sampler.INSTANT;
        this.reach = reach;
        for (Stretch stretch : flight.stretches()) {
            path(stretch);
        }
        events();
    }

    Block plane(String title) {
        List<Series> series = new ArrayList<>(curves.series());
        double radius = visibleRadius();
        series.add(radius > 0 ? new Series(view.origin().name(), Series.Style.SHAPE, disc(radius)) : originMark());
        return new Block.Plane(
                title + ", on " + view.plane(),
                view.unit().label("x"),
                view.unit().label("y"),
                series);
    }

    Block space(String title) {
        List<Series> series = new ArrayList<>(curves.series());
        double radius = visibleRadius();
        series.add(radius > 0 ? new Series(view.origin().name(), Series.Style.GUIDE, globe(radius)) : originMark());
        return new Block.Space(
                title + ", in 3D over " + view.plane(), view.unit().symbol(), series);
    }

    private void path(Stretch stretch) {
        if (stretch.last().time() < from || stretch.first().time() > to) {
            return;
        }
        Series.Style style = stretch.engine().isPresent() ? Series.Style.BOLD_LINE : Series.Style.LINE;
        String name = stretch.name();
        double length = 0;
        Vector3D first = null;
        for (Moment moment : stretch.moments()) {
            Vector3D position = flight.position(moment, view.origin());
            if (shows(moment.time(), position)) {
                curves.add(name, style, view.point(position));
                first = first == null ? position : first;
                length = Math.max(length, position.distance(first));
            } else if (first != null) {
                curves.add(name, style, Series.Point.GAP);
            }
        }
        if (first != null) {
            curves.add(name, style, Series.Point.GAP);
            if (flight.isBrief(stretch) && length < reach / 50) {
                curves.add(
                        name,
                        Series.Style.POINTS,
                        view.point(first).withNote(date(stretch.first().time())));
            }
        }
    }

    private void events() {
        Set<Body> orbiting = new HashSet<>();
        for (Event event : flight.solution().events()) {
            Moment moment = Moment.of(event);
            Vector3D position = flight.position(moment, view.origin());
            if (!shows(moment.time(), position)) {
                continue;
            }
            double deltaV = event.deltaV().orElse(Vector3D.ZERO).getNorm();
            if (deltaV > 0) {
                String note = Math.round(10 * deltaV) / 10.0 + " m/s, " + date(moment.time());
                curves.add("impulse", Series.Style.POINTS, view.point(position).withNote(note));
            }
            if (event.kind() != Event.Kind.IMPULSE
                    && flight.mission().timeline().get(event.step()) instanceof Step.Target target) {
                Optional<Body> host = host(target, event);
                Optional<Body> named = target.place() instanceof Place.AtBody at ? Optional.of(at.body()) : host;
                String label = target.kind() + named.map(body -> " " + body).orElse("") + "\n" + date(moment.time());
                curves.add("", Series.Style.LABELS, view.point(position).withNote(label));
                if (host.isPresent()) {
                    if (orbiting.add(host.get())) {
                        PVCoordinates state = flight.state(host.get(), view.origin(), moment.time());
                        ellipse(state.getPosition(), state.getVelocity());
                    }
                } else if (event.centre().equals(view.origin()) && fixesAnOrbit(target.place())) {
                    ellipse(event.position(), event.velocity());
                }
            }
        }
    }

    /** The body in orbit about the view's origin at which, or in whose system, a target lies. */
    private Optional<Body> host(Step.Target target, Event event) {
        List<Body> lineage = flight.lineage(target.place() instanceof Place.AtBody at ? at.body() : event.centre());
        int origin = lineage.indexOf(view.origin());
        return origin > 0 ? Optional.of(lineage.get(origin - 1)) : Optional.empty();
    }

    private static boolean fixesAnOrbit(Place place) {
        return place instanceof Place.OnOrbit
                || (place instanceof Place.AtState state && state.velocity().isPresent());
    }

    /** The osculating orbit, if it is closed, as far as it stays near the view. */
    private void ellipse(Vector3D position, Vector3D velocity) {
        double mu = flight.constants(view.origin()).mu();
        Vector3D normal = position.crossProduct(velocity);
        double inverseAxis = 2 / position.getNorm() - velocity.getNormSq() / mu;
        if (!(inverseAxis > 0) || normal.getNorm() == 0) {
            return;
        }
        // Lagrange's f and g over one turn of the eccentric anomaly.
        double axis = 1 / inverseAxis;
        double radius = position.getNorm();
        for (int i = 0; i <= 2 * SIDES; i++) {
            double anomaly = Math.PI * i / SIDES;
            double versine = 1 - Math.cos(anomaly);
            double f = 1 - axis / radius * versine;
            double g = axis * position.dotProduct(velocity) / mu * versine
                    + radius * Math.sqrt(axis / mu) * Math.sin(anomaly);
            Vector3D point = new Vector3D(f, position, g, velocity);
            curves.add(
                    "orbits", Series.Style.GUIDE, point.getNorm() < 1.5 * reach ? view.point(point) : Series.Point.GAP);
        }
        curves.add("orbits", Series.Style.GUIDE, Series.Point.GAP);
    }

    private boolean shows(double time, Vector3D position) {
        return time >= from && time <= to && position.getNorm() <= reach;
    }

    /** In the view's unit; zero if the body would be a mere dot. */
    private double visibleRadius() {
        double radius = flight.constants(view.origin()).radius();
        return radius > reach / 60 ? radius / view.unit().size() : 0;
    }

    private Series originMark() {
        return new Series(
                "",
                Series.Style.LABELS,
                List.of(new Series.Point(0, 0).withNote(view.origin().name())));
    }

    private static List<Series.Point> disc(double radius) {
        List<Series.Point> outline = new ArrayList<>();
        for (int i = 0; i < SIDES; i++) {
            double angle = 2 * Math.PI * i / SIDES;
            outline.add(new Series.Point(radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        return outline;
    }

    /** The equator, and a meridian every 45 degrees. */
    private static List<Series.Point> globe(double radius) {
        List<Series.Point> lines = new ArrayList<>();
        for (int circle = 0; circle <= 4; circle++) {
            Vector3D first = new Vector3D(circle * Math.PI / 4, 0);
            Vector3D second = circle < 4 ? Vector3D.PLUS_K : Vector3D.PLUS_J;
            for (int i = 0; i <= SIDES / 2; i++) {
                double angle = 4 * Math.PI * i / SIDES;
                Vector3D point = new Vector3D(radius * Math.cos(angle), first, radius * Math.sin(angle), second);
                lines.add(new Series.Point(point.getX(), point.getY(), point.getZ()));
            }
            lines.add(Series.Point.GAP);
        }
        return lines;
    }

    /** The day, and in a short view the time of day too. */
    private String date(double time) {
        String text = Dates.utcText(Dates.ofTdbSeconds(time)).replace('T', ' ');
        return text.substring(0, to - from < 30 * Constants.JULIAN_DAY ? 16 : 10);
    }
}
