package org.stickney.formats.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/**
 * Consecutive arcs that make one smooth path: one step, one centre, and all thrust or all coast. Its times are offsets
 * from its start in seconds of TDB, since a time counted from J2000 is too coarse to differentiate a path by.
 */
final class Leg {
    /** Arcs that miss each other by more than this share of the promised error are not joined. */
    private static final double JOINED = Accuracy.MARGIN / 4;

    private final SolutionPropagator flight;
    private final List<Arc> arcs;
    private final double[] starts;

    private Leg(SolutionPropagator flight, List<Arc> arcs) {
        this.flight = flight;
        this.arcs = List.copyOf(arcs);
        double start = start();
        starts = arcs.stream()
                .mapToDouble(arc -> Dates.tdbSeconds(arc.start().date()) - start)
                .toArray();
    }

    /**
     * A solution's legs, in order of time.
     *
     * @param origin gives, for an arc's centre, the body that its states are to be relative to
     */
    static List<Leg> of(Solution solution, Toolkit toolkit, UnaryOperator<Body> origin) {
        if (!solution.status().flies() || solution.events().isEmpty()) {
            throw new InputException("there is nothing to export: the solution does not fly its mission");
        }
        Ephemeris ephemeris = toolkit.forMission(solution.mission()).ephemeris();
        Map<Body, SolutionPropagator> flights = new HashMap<>();
        List<Leg> legs = new ArrayList<>();
        List<Arc> arcs = solution.arcs();
        int first = 0;
        for (int i = 0; i < arcs.size(); i++) {
            SolutionPropagator flight = flights.computeIfAbsent(
                    origin.apply(arcs.get(i).centre()),
                    body -> new SolutionPropagator(solution, toolkit, BodyFrame.icrf(body, ephemeris)));
            if (i + 1 == arcs.size() || !joins(flight, arcs.get(i), arcs.get(i + 1))) {
                legs.add(new Leg(flight, arcs.subList(first, i + 1)));
                first = i + 1;
            }
        }
        return legs;
    }

    private static boolean joins(SolutionPropagator flight, Arc arc, Arc next) {
        return arc.step() == next.step()
                && arc.centre().equals(next.centre())
                && arc.engine().equals(next.engine())
                && Accuracy.share(end(flight, arc), beginning(flight, next)) <= JOINED;
    }

    private static PVCoordinates end(SolutionPropagator flight, Arc arc) {
        return flight.stateOn(arc, arc.end().date()).getPVCoordinates();
    }

    private static PVCoordinates beginning(SolutionPropagator flight, Arc arc) {
        return flight.stateOn(arc, arc.start().date()).getPVCoordinates();
    }

    /** The first arc, whose step, centre and engine are those of all. */
    Arc first() {
        return arcs.get(0);
    }

    /** TDB seconds from J2000. */
    double start() {
        return Dates.tdbSeconds(first().start().date());
    }

    double duration() {
        return Dates.tdbSeconds(arcs.get(arcs.size() - 1).end().date()) - start();
    }

    /** Where each arc begins. */
    DoubleStream starts() {
        return Arrays.stream(starts);
    }

    String remark() {
        return "Step " + first().step() + ": "
                + first().engine().map(engine -> "burn of " + engine).orElse("coast");
    }

    /** With the costate and the thrust as additional data. */
    SpacecraftState state(double offset) {
        int found = Arrays.binarySearch(starts, offset);
        Arc arc = arcs.get(found >= 0 ? found : Math.max(0, -found - 2));
        AbsoluteDate origin = first().start().date();
        AbsoluteDate nearly = origin.shiftedBy(offset);
        TimeOffset drift =
                Dates.tdb().offsetFromTAI(origin).subtract(Dates.tdb().offsetFromTAI(nearly));
        return flight.stateOn(arc, nearly.shiftedBy(drift));
    }

    /** The greatest jump in position from one arc to the next. */
    double gap() {
        return IntStream.range(1, arcs.size()).mapToDouble(this::gap).max().orElse(0);
    }

    private double gap(int arc) {
        return end(flight, arcs.get(arc - 1))
                .getPosition()
                .distance(beginning(flight, arcs.get(arc)).getPosition());
    }

    /** The two legs on either side of the join nearest to a time; none if this is one arc. */
    List<Leg> partedNear(double offset) {
        return IntStream.range(1, arcs.size())
                .boxed()
                .min(Comparator.comparingDouble(arc -> Math.abs(starts[arc] - offset)))
                .map(arc ->
                        List.of(new Leg(flight, arcs.subList(0, arc)), new Leg(flight, arcs.subList(arc, arcs.size()))))
                .orElse(List.of());
    }
}
