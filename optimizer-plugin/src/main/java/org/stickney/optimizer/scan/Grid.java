package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Transfer;
import org.stickney.optimizer.nlp.Workers;

/** Every arc of one leg on the lattice. */
final class Grid {
    private final Arcs arcs;
    private final Lattice lattice;

    /** The arrival's index less the departure's, in the first row. */
    private final int shortest;

    private final int rows;

    private final int families;

    /** By departure: the two velocities of each row and family, or NaN. Objects would keep the collector busy. */
    private final List<double[]> columns;

    Grid(Arcs arcs, Lattice lattice, int revolutions, Workers workers) {
        this.arcs = arcs;
        this.lattice = lattice;
        families = 2 * revolutions + 1;
        Leg leg = arcs.leg();
        shortest = -lattice.longest(leg.end(), leg.start());
        rows = lattice.longest(leg.start(), leg.end()) - shortest + 1;
        List<PVCoordinates> targets = IntStream.rangeClosed(0, lattice.longest(Timetable.ORIGIN, leg.end()))
                .mapToObj(index -> arcs.target(lattice.time(leg.end(), index)))
                .toList();
        columns = workers.map(
                IntStream.rangeClosed(0, lattice.longest(Timetable.ORIGIN, leg.start()))
                        .boxed()
                        .toList(),
                index -> column(index, targets, revolutions));
    }

    private double[] column(int departure, List<PVCoordinates> targets, int revolutions) {
        PVCoordinates origin = arcs.origin(lattice.time(arcs.leg().start(), departure));
        double[] column = new double[6 * rows * families];
        Arrays.fill(column, Double.NaN);
        for (int row = 0; row < rows; row++) {
            int arrival = departure + shortest + row;
            if (arrival >= 0 && arrival < targets.size() && duration(row) > 0) {
                for (LambertArc arc : arcs.all(origin, targets.get(arrival), duration(row), revolutions)) {
                    Arcs.Excess excess = arcs.excess(arc, origin, targets.get(arrival));
                    if (excess != null) {
                        int at = 6 * (row * families + Arcs.family(arc));
                        System.arraycopy(excess.departure().toArray(), 0, column, at, 3);
                        System.arraycopy(excess.arrival().toArray(), 0, column, at + 3, 3);
                    }
                }
            }
        }
        return column;
    }

    private double duration(int row) {
        return lattice.time(arcs.leg().end(), shortest)
                - lattice.time(arcs.leg().start(), 0)
                + row * lattice.step();
    }

    Arcs arcs() {
        return arcs;
    }

    int families() {
        return families;
    }

    /** The arc between two indices, which the lattice must allow; null if the family has none. */
    Arcs.@Nullable Excess at(int departure, int arrival, int family) {
        double[] v = columns.get(departure);
        int at = 6 * ((arrival - departure - shortest) * families + family);
        return Double.isNaN(v[at])
                ? null
                : new Arcs.Excess(
                        new Vector3D(v[at], v[at + 1], v[at + 2]), new Vector3D(v[at + 3], v[at + 4], v[at + 5]));
    }

    Porkchop porkchop() {
        Leg leg = arcs.leg();
        Porkchop.Axis departures = new Porkchop.Axis(lattice.time(leg.start(), 0), lattice.step(), columns.size());
        List<Transfer> transfers = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            for (int row = 0; row < rows; row++) {
                for (int family = 0; family < families; family++) {
                    Arcs.Excess excess = at(column, column + shortest + row, family);
                    if (excess != null) {
                        transfers.add(arcs.transfer(
                                departures.value(column), duration(row), family, excess, arcs.launch(null, excess)));
                    }
                }
            }
        }
        return new Porkchop(
                leg.from(), leg.to(), departures, new Porkchop.Axis(duration(0), lattice.step(), rows), transfers);
    }
}
