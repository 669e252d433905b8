package org.stickney.benchmarks.witness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.stickney.api.mission.Bounds;

/**
 * A Hohmann or bi-elliptic transfer between coaxial ellipses whose apsides lie on their common line of nodes. Each
 * impulse is made at an apsis, and takes a share of the plane change.
 *
 * @param duration from the first impulse to the last
 */
public record ApsidalTransfer(double deltaV, double duration) {
    /** The farthest apoapsis tried, in units of the larger orbit's. */
    private static final double FARTHEST = 10;

    /** The cheapest transfer by two impulses, or by three if they are allowed, that takes at most {@code longest}. */
    public static ApsidalTransfer best(Apsides from, Apsides to, double planeChange, boolean three, double longest) {
        List<ApsidalTransfer> transfers = new ArrayList<>();
        for (double first : List.of(from.periapsis(), from.apoapsis())) {
            for (double last : List.of(to.periapsis(), to.apoapsis())) {
                double turn = firstTurn(from, first, to, last, planeChange);
                transfers.add(chain(from, to, new double[] {first, last}, turn, planeChange - turn));
                if (three) {
                    transfers.add(biElliptic(from, first, to, last, planeChange, longest));
                }
            }
        }
        return transfers.stream()
                .filter(transfer -> transfer.duration <= longest)
                .min(Comparator.comparingDouble(ApsidalTransfer::deltaV))
                .orElseThrow(() -> new IllegalArgumentException("no apsidal transfer fits in " + longest + " s"));
    }

    /** The best share of a plane change for the first of two impulses, which are at the radii given. */
    public static double firstTurn(Apsides from, double first, Apsides to, double last, double planeChange) {
        DoubleUnaryOperator cost = turn -> chain(from, to, new double[] {first, last}, turn, planeChange - turn).deltaV;
        return planeChange
                * new BrentOptimizer(1e-10, 1e-10)
                        .optimize(
                                MaxEval.unlimited(),
                                new UnivariateObjectiveFunction(share -> cost.applyAsDouble(share * planeChange)),
                                GoalType.MINIMIZE,
                                new SearchInterval(0, 1))
                        .getPoint();
    }

    /** The variables are the middle radius, and the turns at the first and last impulses. */
    private static ApsidalTransfer biElliptic(
            Apsides from, double first, Apsides to, double last, double planeChange, double longest) {
        Bounds turn = new Bounds(0, planeChange);
        Bounds middle = new Bounds(
                Math.min(from.periapsis(), to.periapsis()), FARTHEST * Math.max(from.apoapsis(), to.apoapsis()));
        Minimizer search = new Minimizer(
                x -> {
                    ApsidalTransfer transfer =
                            chain(from, to, new double[] {first, x[0], last}, x[1], planeChange - x[1] - x[2], x[2]);
                    // Too long a transfer is ranked by its duration, which leads the search back.
                    return transfer.duration <= longest ? transfer.deltaV : 1e5 * transfer.duration / longest;
                },
                List.of(middle, turn, turn),
                0);
        double[] x = search.evolve(30, 100).x;
        return chain(from, to, new double[] {first, x[0], last}, x[1], planeChange - x[1] - x[2], x[2]);
    }

    private static ApsidalTransfer chain(Apsides from, Apsides to, double[] radii, double... turns) {
        double deltaV = 0;
        double duration = 0;
        Apsides before = from;
        for (int i = 0; i < radii.length; i++) {
            boolean last = i == radii.length - 1;
            Apsides after = last ? to : Apsides.between(from.mu(), radii[i], radii[i + 1]);
            double v = before.speedAt(radii[i]);
            double w = after.speedAt(radii[i]);
            deltaV += Math.hypot(w * Math.cos(turns[i]) - v, w * Math.sin(turns[i]));
            duration += last ? 0 : after.period() / 2;
            before = after;
        }
        return new ApsidalTransfer(deltaV, duration);
    }
}
