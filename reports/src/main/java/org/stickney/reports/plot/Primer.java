package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Series;
import org.stickney.api.solution.Event;
import org.stickney.api.time.Dates;

/** The primer vector against time. */
record Primer(Flight flight, Controls controls, Clock clock) {
    Block.Panel magnitude() {
        Curves curves = new Curves();
        double end = flight.start();
        for (Stretch stretch : flight.stretches()) {
            if (stretch.first().time() > end + Sampler.INSTANT) {
                curves.add("primer", Series.Style.LINE, Series.Point.GAP);
            }
            for (Moment moment : stretch.moments()) {
                curves.add(
                        "primer",
                        Series.Style.LINE,
                        clock.point(moment, moment.primer().getNorm()));
                double price = controls.priceOfImpulse(stretch, moment);
                if (price > 0) {
                    curves.add("price of an impulse", Series.Style.GUIDE, clock.point(moment, price));
                }
            }
            if (controls.priceOfImpulse(stretch, stretch.last()) > 0) {
                curves.add("price of an impulse", Series.Style.GUIDE, Series.Point.GAP);
            }
            end = stretch.last().time();
        }
        for (Event event : flight.solution().events()) {
            if (event.deltaV().orElse(Vector3D.ZERO).getNorm() > 0) {
                Moment moment = nearest(Dates.tdbSeconds(event.date()));
                curves.add(
                        "impulse",
                        Series.Style.POINTS,
                        clock.point(moment, moment.primer().getNorm()));
            }
        }
        return new Block.Panel(new Axis("primer" + unit()), curves.series());
    }

    Block.Panel components() {
        View view = View.ofReferencePlane(flight, flight.centre(), flight.start(), 0);
        List<Vector3D> axes = List.of(view.x(), view.y(), view.z());
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            List<Series.Point> points = new ArrayList<>();
            for (Stretch stretch : flight.stretches()) {
                for (Moment moment : stretch.moments()) {
                    points.add(clock.point(moment, moment.primer().dotProduct(axes.get(i))));
                }
                points.add(Series.Point.GAP);
            }
            series.add(new Series("primer " + "xyz".charAt(i), Series.Style.LINE, points));
        }
        return new Block.Panel(new Axis("x, y, z" + unit()), series);
    }

    private String unit() {
        return switch (flight.mission().objective()) {
            case MAX_MASS -> " (kg s/m)";
            case MIN_TIME -> " (s\u00b2/m)";
            case MIN_DELTA_V -> "";
        };
    }

    private Moment nearest(double time) {
        Moment nearest = flight.stretches().get(0).first();
        for (Stretch stretch : flight.stretches()) {
            for (Moment moment : stretch.moments()) {
                if (Math.abs(moment.time() - time) < Math.abs(nearest.time() - time)) {
                    nearest = moment;
                }
            }
        }
        return nearest;
    }
}
