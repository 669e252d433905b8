package org.stickney.optimizer.search;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;

/**
 * The flights from which a leg may begin at one time. At a junction there are many, which differ in their excess
 * velocity, and each transfer is joined to those that can be turned into it most cheaply.
 */
final class Departure {
    /** In the leg's speed, how far a transfer's excess speed may be from that of every flight that arrives. */
    private static final double WIDEST_MISMATCH = 0.15;

    private static final int SPEEDS = 200;

    final double time;

    /** The arrivals that any of the flights allows. */
    final Bounds arrivals;

    private final Course course;
    private final List<@Nullable Flight> flights;
    private final Bounds[] windows;
    private final int[] launches;

    /** For each flight: its cost, its excess speed, that velocity's direction, and the cosine and sine of its turn. */
    private final double[] table;

    private static final int COLUMNS = 7;

    /** The first leg has one flight, which is null. */
    Departure(Course course, double time, List<@Nullable Flight> flights, ToIntFunction<Flight> launchPeriod) {
        this.course = course;
        this.time = time;
        this.flights = flights;
        windows = new Bounds[flights.size()];
        launches = new int[flights.size()];
        table = new double[COLUMNS * flights.size()];
        double earliest = Double.POSITIVE_INFINITY;
        double latest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < flights.size(); i++) {
            Flight flight = flights.get(i);
            double[] times = flight == null
                    ? course.clock.schedule().blank()
                    : flight.times().clone();
            course.clock.depart(times, time, 0);
            windows[i] = course.clock.allowedArrivals(times);
            earliest = Math.min(earliest, windows[i].min());
            latest = Math.max(latest, windows[i].max());
            if (flight != null) {
                launches[i] = launchPeriod.applyAsInt(flight);
                double speed = flight.in().getNorm();
                LegEnd end = course.leg.from();
                double turn = end.target().isFlyby()
                        ? 2 * Flyby.halfTurn(end.field().mu(), course.tariff.lowestPeriapsis, speed * speed)
                        : 0;
                Vector3D way = flight.in().scalarMultiply(speed > 0 ? -1 / speed : 0);
                double[] row = {flight.cost(), speed, way.getX(), way.getY(), way.getZ(), Math.cos(turn), Math.sin(turn)
                };
                System.arraycopy(row, 0, table, COLUMNS * i, COLUMNS);
            }
        }
        arrivals = new Bounds(earliest, latest);
    }

    @Nullable
    Flight flight(int index) {
        return flights.get(index);
    }

    /** The speeds relative to the start with which a flight could cost less than a bound; empty if there are none. */
    Optional<Bounds> speeds(double bound) {
        DoubleSummaryStatistics useful = new DoubleSummaryStatistics();
        Leg leg = course.leg;
        if (leg.from().planet().isPresent()) {
            return Optional.of(Bounds.atLeast(0));
        }
        if (leg.from().junction()) {
            for (int at = 0; at < table.length; at += COLUMNS) {
                double margin = Math.min((bound - table[at]) / price(), WIDEST_MISMATCH * leg.speed());
                if (margin > 0) {
                    useful.accept(Math.max(0, table[at + 1] - margin));
                    useful.accept(table[at + 1] + margin);
                }
            }
        } else {
            // The speeds crowd near zero, where the transfers of a rendezvous are.
            double fastest = 3 * leg.field().circularSpeed(leg.spec().from().size());
            for (int i = 0; i < SPEEDS; i++) {
                if (table[0] + course.tariff.leastToLeave(fastest * Math.pow((double) i / SPEEDS, 2), time) < bound) {
                    useful.accept(fastest * Math.pow(Math.max(0, i - 1.0) / SPEEDS, 2));
                    useful.accept(i == SPEEDS - 1 ? Double.MAX_VALUE : fastest * Math.pow((i + 1.0) / SPEEDS, 2));
                }
            }
        }
        return useful.getCount() == 0 ? Optional.empty() : Optional.of(new Bounds(useful.getMin(), useful.getMax()));
    }

    private double price() {
        return course.tariff.junction.isPresent() ? course.tariff.price(course.tariff.junction.getAsInt()) : 1;
    }

    /**
     * For each launch period, finds the flight from which an excess velocity is cheapest to reach, and about what that
     * costs in all. A flight may miss its bounds on the arrival by a tolerance.
     *
     * @param costs holds the most that is of interest, and is lowered where a flight is found
     */
    void join(Vector3D out, double arrival, double tolerance, double[] costs, int[] found) {
        boolean junction = course.leg.from().junction();
        double speed = out.getNorm();
        double price = price();
        Arrays.fill(found, -1);
        for (int i = 0, at = 0; i < launches.length; i++, at += COLUMNS) {
            double cost = table[at];
            double own = table[at + 1];
            if (junction) {
                if (cost + price * Math.abs(own - speed) >= costs[launches[i]]) {
                    continue;
                }
                // The distance to the cap of the velocities that the flyby can give.
                double along = table[at + 2] * out.getX() + table[at + 3] * out.getY() + table[at + 4] * out.getZ();
                double nearest = along >= speed * table[at + 5]
                        ? speed
                        : along * table[at + 5] + Math.sqrt(Math.max(0, speed * speed - along * along)) * table[at + 6];
                cost += price * Math.sqrt(Math.max(0, own * own + speed * speed - 2 * own * nearest));
            }
            if (cost < costs[launches[i]]
                    && arrival > windows[i].min() - tolerance
                    && arrival < windows[i].max() + tolerance) {
                costs[launches[i]] = cost;
                found[launches[i]] = i;
            }
        }
    }
}
