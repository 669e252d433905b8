package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.scan.Transfer;

/**
 * A mission's delta-v as a function of its times, with each leg in one family of arcs. The velocities are
 * differentiated by central differences and their norms exactly, so that a small impulse costs no precision.
 */
final class DeltaV {
    /** As a share of the shorter of the orbital period and the flight. */
    private static final double DIFFERENCE = 2e-5;

    /** In m/s. It rounds the corner that the norm has where an impulse vanishes. */
    private static final double CORNER = 1e-2;

    private final List<Arcs> legs;
    private final int[] families;
    private final double period;

    /** A gradient and a Hessian by instant. */
    static final class Slopes {
        final double[] gradient;
        final double[][] hessian;

        Slopes(int size) {
            gradient = new double[size];
            hessian = new double[size][size];
        }
    }

    /** A velocity's share in an impulse: its value, then its derivatives by s, e, ss, se and ee, for start and end. */
    private static final class Term {
        final int[] instants;
        final double[][] jet = new double[6][3];

        Term(Leg leg, double[][] stencil, double h, double sign) {
            instants = new int[] {leg.start(), leg.end()};
            for (int k = 0; k < 3; k++) {
                double middle = stencil[0][k];
                double byStart = stencil[1][k] + stencil[2][k] - 2 * middle;
                double byEnd = stencil[3][k] + stencil[4][k] - 2 * middle;
                double byBoth = stencil[5][k] + stencil[6][k] - 2 * middle;
                jet[0][k] = sign * middle;
                jet[1][k] = sign * (stencil[1][k] - stencil[2][k]) / (2 * h);
                jet[2][k] = sign * (stencil[3][k] - stencil[4][k]) / (2 * h);
                jet[3][k] = sign * byStart / (h * h);
                jet[4][k] = sign * (byBoth - byStart - byEnd) / (2 * h * h);
                jet[5][k] = sign * byEnd / (h * h);
            }
        }
    }

    DeltaV(List<Arcs> legs, int[] families, double period) {
        this.legs = legs;
        this.families = families;
        this.period = period;
    }

    /** Empty if a leg has no arc of its family. */
    List<Transfer> transfers(double[] times) {
        List<Transfer> transfers = new ArrayList<>();
        Arcs.Excess before = null;
        for (int i = 0; i < families.length; i++) {
            Arcs arcs = legs.get(i);
            Arcs.Excess excess = arcs.at(times, families[i]);
            if (excess == null) {
                return List.of();
            }
            double start = times[arcs.leg().start()];
            transfers.add(arcs.transfer(
                    start, times[arcs.leg().end()] - start, families[i], excess, arcs.launch(before, excess)));
            before = excess;
        }
        return transfers;
    }

    /** With its corners rounded; infinite if a leg has no arc of its family. */
    double value(double[] times) {
        double total = 0;
        Arcs.Excess before = null;
        for (int i = 0; i < families.length; i++) {
            Arcs arcs = legs.get(i);
            Arcs.Excess excess = arcs.at(times, families[i]);
            if (excess == null) {
                return Double.POSITIVE_INFINITY;
            }
            total += rounded(arcs.launch(before, excess))
                    + (arcs.leg().matches() ? rounded(excess.arrival().getNorm()) : 0);
            before = excess;
        }
        return total;
    }

    /** Null at the edge of a family. */
    @Nullable
    Slopes slopes(double[] times) {
        Slopes slopes = new Slopes(times.length);
        List<Term> incoming = List.of();
        for (int i = 0; i < families.length; i++) {
            Arcs arcs = legs.get(i);
            Leg leg = arcs.leg();
            double start = times[leg.start()];
            double end = times[leg.end()];
            double h = DIFFERENCE * Math.min(period, end - start);
            PVCoordinates[] origins = {arcs.origin(start - h), arcs.origin(start), arcs.origin(start + h)};
            PVCoordinates[] targets = {arcs.target(end - h), arcs.target(end), arcs.target(end + h)};
            int[][] offsets = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}};
            double[][] leaving = new double[offsets.length][];
            double[][] arriving = new double[offsets.length][];
            for (int k = 0; k < offsets.length; k++) {
                int s = offsets[k][0];
                int e = offsets[k][1];
                Arcs.Excess excess = arcs.one(origins[s + 1], targets[e + 1], end - start + (e - s) * h, families[i]);
                if (excess == null) {
                    return null;
                }
                leaving[k] = excess.departure().toArray();
                arriving[k] = excess.arrival().toArray();
            }
            if (leg.launch() != Leg.Launch.FREE) {
                List<Term> launch = new ArrayList<>(leg.launch() == Leg.Launch.PASSING ? incoming : List.of());
                launch.add(new Term(leg, leaving, h, 1));
                addImpulse(launch, slopes);
            }
            incoming = List.of(new Term(leg, arriving, h, -1));
            if (leg.matches()) {
                addImpulse(incoming, slopes);
            }
        }
        return slopes;
    }

    private static void addImpulse(List<Term> terms, Slopes slopes) {
        double[] impulse = new double[3];
        for (Term term : terms) {
            Arrays.setAll(impulse, k -> impulse[k] + term.jet[0][k]);
        }
        double size = rounded(Math.sqrt(dot(impulse, impulse)));
        for (Term term : terms) {
            for (int a = 0; a < 2; a++) {
                double slope = dot(impulse, term.jet[1 + a]) / size;
                double[] row = slopes.hessian[term.instants[a]];
                slopes.gradient[term.instants[a]] += slope;
                for (int b = 0; b < 2; b++) {
                    row[term.instants[b]] += dot(impulse, term.jet[3 + a + b]) / size;
                    for (Term other : terms) {
                        double[] rate = other.jet[1 + b];
                        row[other.instants[b]] +=
                                (dot(term.jet[1 + a], rate) - slope * dot(impulse, rate) / size) / size;
                    }
                }
            }
        }
    }

    private static double rounded(double size) {
        return Math.sqrt(size * size + CORNER * CORNER);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
