package org.stickney.optimizer.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.ocp.Possible;

/** The moves of basin hopping: other ways to fly one leg of a good flight. */
final class Alternatives {
    /** Of the ways that the models offer afresh for a leg, the cheapest this many are tried in a hop. */
    private static final int FRESH = 3;

    /** The most revolutions by which a hop makes a leg longer. */
    private static final int MOST_SHIFT = 1000;

    private Alternatives() {}

    /** The same legs with one flown in another way between the same ends. */
    static List<List<Flight>> of(List<Flight> legs, int index) {
        Flight own = legs.get(index);
        List<List<Flight>> alternatives = new ArrayList<>();
        if (own.model().isOpenEnded()) {
            return alternatives;
        }
        List<Model> closed = own.course().models.stream()
                .filter(model -> !model.isOpenEnded())
                .toList();
        for (Model model : closed) {
            offered(() -> model.transfers().near(own.ends(), own.transfer()))
                    .forEach(transfer -> alternatives.add(with(legs, index, model, own.ends(), transfer)));
        }
        for (Ends ends : shifts(own)) {
            Stream<Flight> fresh = closed.stream()
                    .flatMap(model -> offered(() -> model.transfers().between(ends)).stream()
                            .filter(transfer -> transfer.thrust().isPresent()
                                    == own.transfer().thrust().isPresent())
                            .flatMap(transfer -> Chain.fly(with(legs, index, model, ends, transfer)).stream()));
            fresh.sorted(Comparator.comparingDouble(Flight::cost))
                    .limit(
                            ends.arrival() == own.ends().arrival()
                                            && ends.departure() == own.ends().departure()
                                    ? FRESH
                                    : 1)
                    .forEach(flight -> alternatives.add(flight.legs()));
        }
        return alternatives;
    }

    private static List<Transfer> offered(Supplier<List<Transfer>> model) {
        return Possible.of(model).orElse(List.of());
    }

    /** A leg's own ends, and on a long conic those that are whole revolutions away, which no gradient leads to. */
    private static List<Ends> shifts(Flight own) {
        Course course = own.course();
        Ends old = own.ends();
        double speed = own.transfer()
                .arcs()
                .get(0)
                .state()
                .getVelocity()
                .distance(old.from().getVelocity());
        double margin = Math.min(0.1 * own.leg().speed(), 4 * own.cost());
        Bounds speeds = new Bounds(Math.max(0, speed - margin), speed + margin);
        List<Ends> shifts =
                new ArrayList<>(List.of(new Ends(old.departure(), old.from(), old.arrival(), old.to(), speeds)));
        if (own.transfer().revolutions() < 2
                || own.transfer().thrust().isPresent()
                || own.leg().to().junction()) {
            return shifts;
        }
        Flight previous = own.previous();
        double[] before = previous == null ? course.clock.schedule().blank() : previous.times();
        double period = old.duration() / Math.rint(old.duration() / own.leg().period());
        double earliest = own.leg().from().junction()
                ? old.departure()
                : course.clock.departures(before).min();
        double latest =
                new Departure(course, old.departure(), Collections.singletonList(previous), flight -> 0).arrivals.max();
        for (double early : DoubleStream.of(0, 1, Math.floor((old.departure() - earliest) / period))
                .distinct()
                .toArray()) {
            for (double late : DoubleStream.of(0, 1, -1, Math.floor((latest - old.arrival()) / period))
                    .distinct()
                    .toArray()) {
                double[] point = own.point().clone();
                point[Course.DEPARTURE] = old.departure() - early * period;
                point[Course.ARRIVAL] = old.arrival() + late * period;
                if ((early != 0 || late != 0)
                        && point[Course.DEPARTURE] >= earliest
                        && point[Course.ARRIVAL] <= latest
                        && late < MOST_SHIFT) {
                    Possible.of(() -> course.frame(previous, own.model(), point, speeds, null, Norms.EXACT))
                            .ifPresent(frame -> shifts.add(frame.ends()));
                }
            }
        }
        return shifts;
    }

    private static List<Flight> with(List<Flight> legs, int index, Model model, Ends ends, Transfer transfer) {
        Flight own = legs.get(index);
        List<Flight> changed = new ArrayList<>(legs);
        changed.set(
                index,
                new Flight(
                        own.previous(),
                        own.course(),
                        model,
                        own.point(),
                        own.times(),
                        ends,
                        transfer,
                        own.out(),
                        own.in(),
                        own.account(),
                        0));
        return changed;
    }
}
