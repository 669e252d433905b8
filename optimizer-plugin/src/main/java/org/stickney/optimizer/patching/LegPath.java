package org.stickney.optimizer.patching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Motion;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;
import org.stickney.optimizer.search.Flight;
import org.stickney.optimizer.search.NodalDrift;

/**
 * One leg as a chain of motions about its centre: the orbits at a lesser body, the transfer bent by the hyperbolas at its
 * ends, and the orbits at the other.
 *
 * @param delay by which the whole leg is later than the search had it
 */
record LegPath(Problem problem, Flight flight, Optional<Escape> escape, Optional<Escape> capture, double delay) {
    private Leg leg() {
        return flight.leg();
    }

    /** When the transfer begins. */
    double departure() {
        return flight.ends().departure() + delay;
    }

    double arrival() {
        return flight.transfer().end() + delay;
    }

    /** When the escape's target would be left, or the transfer's. */
    double start() {
        return escape.map(way -> departure() - way.duration()).orElse(flight.times()[leg().first()] + delay);
    }

    double end() {
        return capture.map(way -> arrival() + way.duration())
                .orElse(flight.times()[leg().to().step()] + delay);
    }

    /**
     * First the motion from the first target, then each impulse: those of the departure, those on the way, and those
     * of the arrival. Each end has at least one, which may be a mere gap.
     *
     * @param start the time of an escape's own origin
     * @param end that of a capture's
     */
    List<Link> links(double start, double end) {
        Leg leg = leg();
        TwoBody field = leg.field();
        double leave = escape.map(way -> start + way.duration()).orElse(departure());
        double arrive = capture.map(way -> end - way.duration()).orElse(arrival());
        List<Motion> arcs = arcs();
        Motion first = arcs.get(0);
        Motion last = arcs.get(arcs.size() - 1);
        // Where the far end is free, nothing makes a hyperbola's bend fade.
        double far = flight.endsFreely() ? Math.max(arrive, leave + leg.period()) : arrive;
        Motion outwards = throughPlanet(first, leg.from(), departure(), arrival());
        Motion inwards = throughPlanet(last, leg.to(), arrival(), departure());
        Motion bend = outwards.plus(inwards);
        List<Motion> leaving =
                escape.map(way -> motions(way, leg.from(), start)).orElse(List.of());
        List<Motion> arriving = capture.map(way -> motions(way, leg.to(), end)).orElse(List.of());
        if (escape.isPresent()) {
            bend = bend.plus(patch(
                    first.plus(outwards),
                    leaving.get(leaving.size() - 1),
                    leg.from().carrier(),
                    leave,
                    far));
        }
        if (capture.isPresent()) {
            bend = bend.plus(patch(
                    last.plus(inwards),
                    arriving.get(arriving.size() - 1),
                    leg.to().carrier(),
                    arrive,
                    leave));
        }

        List<Link> links =
                new ArrayList<>(List.of(new Link(start, escape.isPresent() ? leaving.get(0) : origin(first))));
        for (int k = 1; k < leaving.size() - 1; k++) {
            links.add(new Link(start + escape.orElseThrow().links().get(k - 1).time(), leaving.get(k)));
        }
        for (int i = 0; i < arcs.size(); i++) {
            links.add(new Link(
                    i == 0 ? leave : flight.transfer().arcs().get(i).start() + delay,
                    arcs.get(i).plus(bend)));
        }
        for (int k = arriving.size() - 2; k >= 0; k--) {
            links.add(new Link(end - capture.orElseThrow().links().get(k).time(), arriving.get(k)));
        }
        if (capture.isEmpty()) {
            links.add(new Link(arrive, flight.endsFreely() ? last.plus(bend) : field.conic(flight.end(), arrive)));
        }
        NodalDrift.Frame drift = flight.drift();
        links.replaceAll(link ->
                new Link(link.time(), time -> drift.turn(link.after().at(time), time - delay, 1)));
        return links;
    }

    private List<Motion> arcs() {
        Transfer transfer = flight.transfer();
        return transfer.thrust()
                .map(thrust -> List.<Motion>of(time -> Rv.of(thrust.path().apply(time - delay))))
                .orElseGet(() -> transfer.arcs().stream()
                        .map(arc -> leg().field().conic(Rv.of(arc.state()), arc.start() + delay))
                        .toList());
    }

    private Motion origin(Motion first) {
        Flight previous = flight.previous();
        if (!leg().from().target().leavesVelocityFree()) {
            return leg().field().conic(Rv.of(flight.ends().from()), departure());
        }
        return previous == null ? first : leg().field().conic(previous.end(), departure());
    }

    /** What the planet of a moon at one end adds to the transfer. */
    private Motion throughPlanet(Motion transfer, LegEnd end, double near, double far) {
        if (end.planet().isEmpty()) {
            return time -> Rv.ZERO;
        }
        LegEnd.Planet planet = end.planet().get();
        Vector3D change = transfer.at(near)
                .minus(end.carrier().at(near))
                .inSense(end.sense())
                .v();
        Rv crossing = planet.crossing(change, near, end.sense()).inSense(end.sense());
        Motion carrier = problem.bodies().motion(planet.body(), leg().centre());
        return patch(transfer, carrier.plus(planet.field().conic(crossing, near)), carrier, near, far);
    }

    /** The parking orbit and each conic after it, outwards, about the leg's centre and in the mission's time. */
    private static List<Motion> motions(Escape way, LegEnd end, double origin) {
        int sense = end.sense();
        UnaryOperator<Motion> timed = outwards ->
                end.carrier().plus(time -> outwards.at(sense * (time - origin)).inSense(sense));
        List<Motion> motions = new ArrayList<>();
        motions.add(
                way.spiral().isPresent()
                        ? timed.apply(way.spiral().get())
                        : end.carrier().plus(end.field().conic(way.pick().state(), origin)));
        way.links().forEach(link -> motions.add(timed.apply(link.after())));
        return motions;
    }

    /**
     * What a hyperbola adds to the transfer, by matched asymptotes: its departure from the straight line that the
     * transfer begins as. It fades out towards the far end.
     */
    private static Motion patch(Motion transfer, Motion hyperbola, Motion carrier, double near, double far) {
        Rv line = transfer.at(near).minus(carrier.at(near));
        return time -> {
            Rv bend = hyperbola
                    .at(time)
                    .minus(carrier.at(time))
                    .minus(new Rv(line.r().add(time - near, line.v()), line.v()));
            double s = (time - near) / (far - near);
            double weight = 1 - Motion.smoothStep(s);
            return new Rv(
                    bend.r().scalarMultiply(weight),
                    new Vector3D(weight, bend.v(), -Motion.smoothSlope(s) / (far - near), bend.r()));
        };
    }
}
