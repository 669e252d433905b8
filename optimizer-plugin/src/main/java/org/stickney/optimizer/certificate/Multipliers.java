package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stickney.api.mission.Bounds;

/** The optimality conditions at all nodes, and the search for multipliers that meet them. */
final class Multipliers {
    private static final int MAX_CUTS = 40;

    private final List<String> names = new ArrayList<>();
    private final List<Boolean> signed = new ArrayList<>();
    private final List<Affine> rows = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Cone> cones = new ArrayList<>();
    private final Findings findings;

    private record Label(Criterion criterion, String where) {}

    /** The convex condition {@code rest + weight |vector| <= 0}. */
    private record Cone(Affine rest, double weight, AffineVector vector, String where) {

        double excess(double[] x) {
            return rest.value(x) + weight * vector.value(x).getNorm();
        }

        Affine tangent(double[] x) {
            double size = vector.value(x).getNorm();
            return size == 0 ? rest : rest.plus(weight / size, vector.dot(vector.value(x)));
        }
    }

    Multipliers(Findings findings) {
        this.findings = findings;
    }

    /**
     * The multiplier of a bounded quantity in the Lagrangian of a payoff that is maximised: of any sign if the quantity
     * is fixed, not negative at its least value, not positive at its greatest, and zero in between.
     *
     * @param margin how near a bound counts as on it
     */
    Affine of(String name, double value, Bounds bounds, double margin) {
        boolean low = value <= bounds.min() + margin;
        boolean high = value >= bounds.max() - margin;
        if (!low && !high) {
            return Affine.ZERO;
        }
        names.add(name);
        signed.add(low != high);
        return Affine.ZERO.plus(low ? 1 : -1, Affine.unknown(names.size() - 1));
    }

    /** Asks that a relative residual be zero. */
    void equation(Criterion criterion, Affine residual, String where) {
        if (residual.isKnown()) {
            findings.note(criterion, Math.abs(residual.constant()), where);
        } else {
            rows.add(residual);
            labels.add(new Label(criterion, where));
        }
    }

    /** Asks that {@code rest + weight |vector|}, the relative gain from a step that is not used, be at most zero. */
    void noGain(Affine rest, double weight, AffineVector vector, String where) {
        cones.add(new Cone(rest, weight, vector, where));
    }

    /**
     * Meets the equations, then the signs too, then the inequalities too. Each stage is charged with the residual that
     * it adds, so multipliers that are not unique pass if any choice of them does.
     */
    double[] solve() {
        int count = names.size();
        LeastSquares system = new LeastSquares(rows, count);
        double[] x = system.solve(new boolean[count]);
        for (int i = 0; i < rows.size(); i++) {
            findings.note(
                    labels.get(i).criterion(),
                    Math.abs(rows.get(i).value(x)),
                    labels.get(i).where());
        }
        int lowest = -1;
        for (int j = 0; j < count; j++) {
            if (signed.get(j) && (lowest < 0 || x[j] * system.weight(j) < x[lowest] * system.weight(lowest))) {
                lowest = j;
            }
        }
        if (lowest >= 0) {
            double[] free = x;
            x = free[lowest] < 0 ? system.solve(signs(0)) : free;
            findings.note(Criterion.SIGNS, added(free, x), names.get(lowest));
        }
        return cones.isEmpty() ? x : meetCones(x);
    }

    /** Adds the tangent plane of the worst cone, with a slack that is not negative, until none is violated. */
    private double[] meetCones(double[] start) {
        List<Affine> all = new ArrayList<>(rows);
        double[] x = start;
        double enough = Criterion.UNUSED_STEPS.tolerance / 10;
        for (int cut = 1; cut <= MAX_CUTS && worst(x).excess(x) > enough + 2 * added(start, x); cut++) {
            all.add(worst(x).tangent(x).plus(Affine.unknown(names.size() + cut - 1)));
            x = new LeastSquares(all, names.size() + cut).solve(signs(cut));
        }
        findings.note(
                Criterion.UNUSED_STEPS,
                Math.max(worst(x).excess(x), added(start, x)),
                worst(start).where());
        return x;
    }

    private Cone worst(double[] x) {
        return Collections.max(cones, Comparator.comparingDouble(cone -> cone.excess(x)));
    }

    private boolean[] signs(int slacks) {
        boolean[] nonNegative = new boolean[names.size() + slacks];
        for (int j = 0; j < nonNegative.length; j++) {
            nonNegative[j] = j >= names.size() || signed.get(j);
        }
        return nonNegative;
    }

    private double added(double[] before, double[] after) {
        double most = 0;
        for (Affine row : rows) {
            most = Math.max(most, Math.abs(row.value(after) - row.value(before)));
        }
        return most;
    }
}
