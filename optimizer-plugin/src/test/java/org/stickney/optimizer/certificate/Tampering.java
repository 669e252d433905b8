package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;

/** Changes the numbers of a solution, one at a time or all costates together. */
final class Tampering {
    /** What is done to a number, given the size of its kind. */
    interface Change {
        double apply(double value, double size);
    }

    private final Change change;
    private final int chosen;
    private int count;
    private String what = "";

    private Tampering(int chosen, Change change) {
        this.chosen = chosen;
        this.change = change;
    }

    /** Every {@code stride}-th number changed in turn, by a description of the number. */
    static Map<String, Solution> each(Solution solution, int stride, Change change) {
        Map<String, Solution> changed = new LinkedHashMap<>();
        for (int index = 0; ; index += stride) {
            Tampering tampering = new Tampering(index, change);
            Solution result = tampering.copy(solution);
            if (tampering.count <= index) {
                return changed;
            }
            changed.put(tampering.what + " (number " + index + ")", result);
        }
    }

    static Solution scaleCostates(Solution solution, double factor) {
        UnaryOperator<Point> scale = p -> new Point(
                p.date(),
                p.position(),
                p.velocity(),
                p.mass(),
                p.positionCostate().scalarMultiply(factor),
                p.velocityCostate().scalarMultiply(factor),
                p.massCostate() * factor);
        List<Arc> arcs = solution.arcs().stream()
                .map(arc -> new Arc(
                        arc.step(), arc.centre(), arc.engine(), scale.apply(arc.start()), scale.apply(arc.end())))
                .toList();
        return Bench.solution(solution.mission(), solution.totals().orElseThrow(), solution.events(), arcs);
    }

    private Solution copy(Solution solution) {
        List<Event> events = new ArrayList<>();
        for (Event e : solution.events()) {
            events.add(new Event(
                    e.step(),
                    e.kind(),
                    date("event date", e.date()),
                    e.centre(),
                    vector("event position", e.position(), 1e9),
                    vector("event velocity", e.velocity(), 1e3),
                    number("event mass", e.mass(), e.mass()),
                    e.deltaV().map(impulse -> vector("impulse", impulse, 1e3))));
        }
        List<Arc> arcs = new ArrayList<>();
        for (Arc arc : solution.arcs()) {
            arcs.add(new Arc(arc.step(), arc.centre(), arc.engine(), point(arc.start()), point(arc.end())));
        }
        Solution.Totals totals = solution.totals().orElseThrow();
        OptionalDouble mass = totals.finalMass();
        totals = new Solution.Totals(
                mass.isPresent()
                        ? OptionalDouble.of(number("final mass", mass.getAsDouble(), mass.getAsDouble()))
                        : mass,
                number("delta-v", totals.deltaV(), totals.deltaV()),
                number("duration", totals.duration(), 1e3));
        return Bench.solution(solution.mission(), totals, events, arcs);
    }

    private Point point(Point p) {
        double length = p.position().getNorm();
        double speed = Math.max(1e3, p.velocity().getNorm());
        double payoff =
                p.positionCostate().getNorm() * length + p.velocityCostate().getNorm() * speed;
        return new Point(
                date("date", p.date()),
                vector("position", p.position(), length),
                vector("velocity", p.velocity(), speed),
                number("mass", p.mass(), p.mass()),
                vector("position costate", p.positionCostate(), payoff / length),
                vector("velocity costate", p.velocityCostate(), payoff / speed),
                number("mass costate", p.massCostate(), Math.abs(p.massCostate()) + payoff / p.mass()));
    }

    private AbsoluteDate date(String name, AbsoluteDate date) {
        return date.shiftedBy(number(name, 0, 1e3));
    }

    private Vector3D vector(String name, Vector3D v, double least) {
        double size = Math.max(least, v.getNorm());
        return new Vector3D(number(name, v.getX(), size), number(name, v.getY(), size), number(name, v.getZ(), size));
    }

    private double number(String name, double value, double size) {
        if (count++ != chosen) {
            return value;
        }
        what = name;
        return change.apply(value, size);
    }
}
