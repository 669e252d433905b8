package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Transfer;

/**
 * The cheapest local minima of the whole mission on the lattice, by a depth-first search over its legs.
 *
 * <p>A move shifts one end of a leg, or both, by one step, and drags along the instants that bounds tie to them. If a
 * move improves the legs placed so far, a minimum can follow only where a later instant is tied to that move. This
 * leaves a few choices for each later leg, where there would be a whole grid.
 */
final class Seeds {
    private static final long MAX_TRIALS = 200_000_000;
    private static final int NONE = Integer.MIN_VALUE;

    private final Lattice lattice;
    private final List<Grid> grids;
    private final List<Leg> legs;
    private final int wanted;

    /** The origin and the legs' ends, in order, without repeats. */
    private final int[] instants;

    /** For each leg, the least that it and those after it can cost. */
    private final double[] leastToGo;

    private final int[] indices;
    private final int[] families;
    private final int[] shifts;
    private final PriorityQueue<Seed> dearestFirst =
            new PriorityQueue<>(Comparator.comparingDouble(seed -> -seed.deltaV));
    private long trials;

    /** A minimum on the lattice. */
    static final class Seed {
        final double[] times;
        final int[] families;
        final double deltaV;

        Seed(double[] times, int[] families, double deltaV) {
            this.times = times;
            this.families = families;
            this.deltaV = deltaV;
        }
    }

    Seeds(Lattice lattice, List<Grid> grids, List<Porkchop> porkchops, int wanted) {
        this.lattice = lattice;
        this.grids = grids;
        this.wanted = wanted;
        legs = grids.stream().map(grid -> grid.arcs().leg()).toList();
        instants = IntStream.concat(
                        IntStream.of(Timetable.ORIGIN),
                        legs.stream().flatMapToInt(leg -> IntStream.of(leg.start(), leg.end())))
                .distinct()
                .toArray();
        indices = new int[lattice.size()];
        shifts = new int[lattice.size()];
        families = new int[legs.size()];
        leastToGo = new double[legs.size() + 1];
        for (int leg = legs.size() - 1; leg >= 0; leg--) {
            double least = porkchops.get(leg).transfers().stream()
                    .mapToDouble(Transfer::deltaV)
                    .min()
                    .orElse(0);
            leastToGo[leg] = leastToGo[leg + 1] + (legs.get(leg).launch() == Leg.Launch.PASSING ? 0 : least);
        }
    }

    List<Seed> find() {
        place(0, 0, null, List.of());
        return List.copyOf(dearestFirst);
    }

    /** @param debts for each move that improves the earlier legs, the index at which each later instant is tied to it */
    private void place(int number, double spent, Arcs.@Nullable Excess before, List<int[]> debts) {
        Leg leg = legs.get(number);
        int placed = number == 0 ? Timetable.ORIGIN : legs.get(number - 1).end();
        int lastStart = highest(leg.start(), placed);
        for (int start = lowest(leg.start(), placed); start <= lastStart; start++) {
            indices[leg.start()] = start;
            int first = lowest(leg.end(), leg.start());
            int last = highest(leg.end(), leg.start());
            for (int[] debt : debts) {
                if (debt[leg.start()] != start && noneAfter(debt, leg.end())) {
                    first = Math.max(first, debt[leg.end()]);
                    last = Math.min(last, debt[leg.end()]);
                }
            }
            count();
            for (int end = first; end <= last; end++) {
                indices[leg.end()] = end;
                tryArcs(number, spent, before);
            }
        }
    }

    private void tryArcs(int number, double spent, Arcs.@Nullable Excess before) {
        Leg leg = legs.get(number);
        Grid grid = grids.get(number);
        for (int family = 0; family < grid.families(); family++) {
            Arcs.Excess arc = grid.at(indices[leg.start()], indices[leg.end()], family);
            count();
            if (arc == null) {
                continue;
            }
            double total = spent + cost(number, before, arc);
            if (dearestFirst.size() == wanted && total + leastToGo[number + 1] >= dearestFirst.element().deltaV) {
                continue;
            }
            families[number] = family;
            List<int[]> debts = debts(number, total);
            if (debts != null && number + 1 < legs.size()) {
                place(number + 1, total, arc, debts);
            } else if (debts != null) {
                double[] times = new double[indices.length];
                Arrays.setAll(times, instant -> lattice.time(instant, indices[instant]));
                dearestFirst.add(new Seed(times, families.clone(), total));
                if (dearestFirst.size() > wanted) {
                    dearestFirst.remove();
                }
            }
        }
    }

    /** Null if a move improves the legs up to {@code last}, and nothing later can be tied to it. */
    private @Nullable List<int[]> debts(int last, double total) {
        int placed = legs.get(last).end();
        boolean joined = last + 1 < legs.size() && legs.get(last + 1).launch() == Leg.Launch.PASSING;
        List<int[]> debts = new ArrayList<>();
        for (int number = last; number >= 0; number--) {
            Leg leg = legs.get(number);
            // Later and earlier for each of: the end, the start, and both.
            for (int move = 0; move < 6; move++) {
                int sign = move % 2 == 0 ? 1 : -1;
                drag(move < 2 ? leg.end() : leg.start(), move / 2 == 1 ? leg.start() : leg.end(), sign, placed);
                boolean undecided =
                        joined && (shifts[placed] != 0 || shifts[legs.get(last).start()] != 0);
                if (shifts[Timetable.ORIGIN] == 0 && !undecided && shiftedCost(last) < total) {
                    int[] ties = ties(sign, placed);
                    if (noneAfter(ties, placed)) {
                        return null;
                    }
                    debts.add(ties);
                }
            }
        }
        return debts;
    }

    /** The lattice's bounds are closed under chaining, so one pass finds all that two instants drag. */
    private void drag(int one, int other, int sign, int placed) {
        for (int instant : instants) {
            boolean dragged = instant <= placed
                    && (indices[instant] == tie(one, instant, sign) || indices[instant] == tie(other, instant, sign));
            shifts[instant] = dragged ? sign : 0;
        }
    }

    /** The index at which an instant has to follow a move of another. */
    private int tie(int moved, int instant, int sign) {
        return sign > 0
                ? indices[moved] - lattice.longest(instant, moved)
                : indices[moved] + lattice.longest(moved, instant);
    }

    private int[] ties(int sign, int placed) {
        int[] ties = new int[indices.length];
        Arrays.fill(ties, NONE);
        for (int later : instants) {
            if (later > placed) {
                int edge = sign > 0 ? lowest(later, placed) : highest(later, placed);
                for (int moved : instants) {
                    if (shifts[moved] != 0 && tie(moved, later, sign) == edge && isDirect(moved, later, sign, placed)) {
                        ties[later] = edge;
                    }
                }
            }
        }
        return ties;
    }

    /** Whether a tie can hold without that of an unplaced instant before it. */
    private boolean isDirect(int moved, int later, int sign, int placed) {
        int from = sign > 0 ? later : moved;
        int to = sign > 0 ? moved : later;
        for (int via : instants) {
            if (via > placed
                    && via < later
                    && lattice.longest(from, via) + lattice.longest(via, to) == lattice.longest(from, to)) {
                return false;
            }
        }
        return true;
    }

    private static boolean noneAfter(int[] ties, int instant) {
        for (int later = instant + 1; later < ties.length; later++) {
            if (ties[later] != NONE) {
                return false;
            }
        }
        return true;
    }

    private double shiftedCost(int last) {
        double total = 0;
        Arcs.Excess before = null;
        for (int number = 0; number <= last; number++) {
            Leg leg = legs.get(number);
            Arcs.Excess arc = grids.get(number)
                    .at(
                            indices[leg.start()] + shifts[leg.start()],
                            indices[leg.end()] + shifts[leg.end()],
                            families[number]);
            if (arc == null) {
                return Double.POSITIVE_INFINITY;
            }
            total += cost(number, before, arc);
            before = arc;
        }
        return total;
    }

    private double cost(int number, Arcs.@Nullable Excess before, Arcs.Excess arc) {
        return grids.get(number).arcs().launch(before, arc)
                + (legs.get(number).matches() ? arc.arrival().getNorm() : 0);
    }

    private int lowest(int instant, int placed) {
        int lowest = 0;
        for (int i = 0; i < instants.length && instants[i] <= placed; i++) {
            lowest = Math.max(lowest, tie(instants[i], instant, 1));
        }
        return lowest;
    }

    private int highest(int instant, int placed) {
        int highest = Integer.MAX_VALUE;
        for (int i = 0; i < instants.length && instants[i] <= placed; i++) {
            highest = Math.min(highest, tie(instants[i], instant, -1));
        }
        return highest;
    }

    private void count() {
        if (++trials > MAX_TRIALS) {
            throw new InputException("the legs combine in more than " + MAX_TRIALS + " ways that might be minima;"
                    + " narrow the dates, take a longer step, or ask for fewer revolutions or minima");
        }
    }
}
