package org.stickney.optimizer.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Bounds;

/**
 * Maximise a payoff subject to rows that must vanish and to bounds and cones on the variables.
 *
 * <p>Variables and rows share one numbering, in the order that they are made: the <em>slots</em>. A vector over
 * the slots holds each variable's value and each row's multiplier. The Lagrangian is the payoff plus the sum of
 * multiplier times row, so the multiplier of a row "arrival minus next state" is the costate there.
 */
public final class Program {
    /** In place of a row: the output of a term adds to the payoff. */
    public static final int PAYOFF = -1;

    /** The barrier weight of a bound that is not part of a control. */
    private static final double SIDE_WEIGHT = 0.02;

    final List<Slot> slots = new ArrayList<>();
    final List<Term> terms = new ArrayList<>();
    final List<Range> ranges = new ArrayList<>();
    /** The first slot of each three that make a vector. */
    final Set<Integer> vectors = new LinkedHashSet<>();

    /** The same for vectors in a plane. */
    final List<Integer> pairs = new ArrayList<>();

    private final Map<Integer, Double> dampings = new HashMap<>();
    private final Set<Chart> charts = new LinkedHashSet<>();

    final List<Cone> cones = new ArrayList<>();
    private final Map<Integer, Integer> slackOfRow = new LinkedHashMap<>();
    Affine payoff = Affine.ZERO;

    /** The factor on the damping, on the barrier of side conditions, and on the first barrier parameter. */
    double share = 1;

    private double[] guess = new double[256];

    /**
     * A variable, or a row with its linear part and its name.
     *
     * @param stiffness how much a variable's movement counts in the damping of a step
     */
    record Slot(double scale, double stiffness, @Nullable Affine linear, String name) {

        boolean isRow() {
            return linear != null;
        }
    }

    /** Bounds on a variable, with their weight in the barrier. */
    public record Range(int slot, Bounds bounds, double weight) {}

    /** The variable at {@code slot} is at least the length of the next three. */
    record Cone(int slot, double weight) {}

    /** For a program with very many nodes, each of which has that much less to do with the payoff. Call it first. */
    public void dilute(double factor) {
        share = factor;
    }

    /** Gives a row's multiplier a guess. */
    public void guessMultiplier(int row, double value) {
        guess[row] = value;
    }

    public int size() {
        return slots.size();
    }

    public List<Range> ranges() {
        return Collections.unmodifiableList(ranges);
    }

    public List<Chart> charts() {
        return List.copyOf(charts);
    }

    /** Lets a chart move its position and velocity, in place of turning them. */
    public void follow(Chart chart) {
        charts.add(chart);
        vectors.remove(chart.first());
        vectors.remove(chart.first() + 3);
    }

    /** The scale of a single variable. */
    public double scale(Affine variable) {
        return slots.get(variable.slots[0]).scale();
    }

    public boolean isRow(int slot) {
        return slots.get(slot).isRow();
    }

    /** Whether a variable is the slack of the row after it. */
    boolean isSlack(int slot) {
        return slackOfRow.containsKey(slot + 1);
    }

    /** What a row asks, in words for the user. */
    public String name(int row) {
        return slots.get(row).name();
    }

    public Affine variable(double value, double scale) {
        return variable(value, scale, 1);
    }

    public Affine variable(double value, double scale, Bounds bounds) {
        if (bounds.isFixed()) {
            return Affine.constant(bounds.min());
        }
        Affine variable = variable(value, scale);
        if (!bounds.isFree()) {
            ranges.add(new Range(size() - 1, bounds, SIDE_WEIGHT * share));
        }
        return variable;
    }

    /** A bounded variable that has only a share {@code weight} in the payoff's scale. */
    public Affine control(double value, double scale, Bounds bounds, double weight) {
        ranges.add(new Range(size(), bounds, weight));
        return variable(value, scale, weight);
    }

    /** Four variables: a size, and a vector that is no longer. */
    public Affine[] cone(double size, Vector3D vector, double scale, double weight) {
        cones.add(new Cone(size(), weight));
        vectors.add(size() + 1);
        return new Affine[] {
            variable(size, scale, weight),
            variable(vector.getX(), scale, weight),
            variable(vector.getY(), scale, weight),
            variable(vector.getZ(), scale, weight)
        };
    }

    /** Three variables that tend to turn rather than to change their length. */
    public Affine[] vector(Vector3D value, double scale) {
        vectors.add(size());
        return new Affine[] {variable(value.getX(), scale), variable(value.getY(), scale), variable(value.getZ(), scale)
        };
    }

    /** Two variables that tend to turn. */
    public Affine[] pair(double x, double y, double scale) {
        pairs.add(size());
        return new Affine[] {variable(x, scale), variable(y, scale)};
    }

    /** Damps a variable some times more than the others, where the payoff is known to curve the wrong way in it. */
    public void damp(Affine variable, double factor) {
        Arrays.stream(variable.slots).forEach(slot -> dampings.put(slot, factor));
    }

    /** The factor on the damping of a variable. */
    double damping(int slot) {
        double usual = share * slots.get(slot).stiffness();
        return dampings.isEmpty() ? usual : usual * dampings.getOrDefault(slot, 1.0);
    }

    private Affine variable(double value, double scale, double stiffness) {
        return new Affine(new int[] {add(new Slot(scale, stiffness, null, ""), value)}, new double[] {1}, 0);
    }

    /** A row that must vanish, with its linear part. Terms may add to it. */
    public int row(String name, Affine linear, double scale) {
        return add(new Slot(scale, 0, linear, name), 0);
    }

    /** A row that must lie within bounds. */
    public int row(String name, Affine linear, double scale, Bounds bounds) {
        int row = row(name, linear.minus(variable(0, scale, bounds)), scale);
        if (!bounds.isFixed()) {
            slackOfRow.put(row, row - 1);
        }
        return row;
    }

    /** Has the slack of a bounded row start at zero, whatever the row's value is at the guess. */
    public void startAtZero(int row) {
        slackOfRow.remove(row);
    }

    /** A bounded row that is one of a few, so that its barrier is not diluted. */
    public int rareRow(String name, Bounds bounds) {
        int row = row(name, Affine.ZERO, 1, bounds);
        ranges.set(ranges.size() - 1, new Range(row - 1, bounds, SIDE_WEIGHT));
        return row;
    }

    private int add(Slot slot, double value) {
        if (size() == guess.length) {
            guess = Arrays.copyOf(guess, 2 * size());
        }
        guess[size()] = value;
        slots.add(slot);
        return size() - 1;
    }

    public void add(Term term) {
        terms.add(term);
    }

    public void addPayoff(Affine part) {
        payoff = payoff.plus(part);
    }

    /** The value of an expression at the guess. */
    public double guess(Affine expression) {
        return expression.at(guess);
    }

    /** The guess for every slot, with each slack variable at the value of its row. */
    public double[] start() {
        double[] start = Arrays.copyOf(guess, size());
        for (Term term : terms) {
            if (Arrays.stream(term.rows).anyMatch(slackOfRow::containsKey)) {
                double[] arguments = new double[term.inputs.length];
                Arrays.setAll(arguments, i -> guess(term.inputs[i]));
                term.evaluate(arguments, 0, new double[term.rows.length]);
                for (int r = 0; r < term.rows.length; r++) {
                    Integer slack = slackOfRow.get(term.rows[r]);
                    if (slack != null) {
                        start[slack] += term.values[r];
                    }
                }
            }
        }
        slackOfRow.forEach((row, slack) ->
                start[slack] += guess(Objects.requireNonNull(slots.get(row).linear())));
        return start;
    }
}
