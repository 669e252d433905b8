package org.stickney.optimizer.indirect;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.shooting.Equations;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.nlp.LeastSquares;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.nlp.SparseMatrix;
import org.stickney.optimizer.nlp.Timers;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.transcription.Shot;

/**
 * The multi-point boundary-value problem: one equation for each slot of a program. A row must vanish, a variable
 * must be stationary or rest on an active bound, and a shot's costate must arrive at its rows' multipliers.
 */
public final class ShootingSystem implements Equations {
    private static final double SLACK = 1e-9;

    /** A singular value of the Jacobian under this is zero. */
    private static final double SINGULAR = 1e-7;

    private final Lagrangian lagrangian;
    private final List<Shot> shots;
    private final Runnable checkpoint;
    /** The scaled bound on which each variable rests, or NaN. */
    private final double[] held;

    private final double[] stationarity;
    private final boolean[] proximal;
    private double[] anchor;
    private double stiffness;

    /** The checkpoint runs at each Jacobian, and may throw. */
    public ShootingSystem(Lagrangian lagrangian, List<Shot> shots, Runnable checkpoint) {
        this.lagrangian = lagrangian;
        this.shots = List.copyOf(shots);
        this.checkpoint = checkpoint;
        held = new double[lagrangian.size()];
        stationarity = new double[lagrangian.size()];
        Arrays.fill(held, Double.NaN);
        anchor = new double[lagrangian.size()];
        proximal = new boolean[lagrangian.size()];
        for (int i = 0; i < proximal.length; i++) {
            proximal[i] = !lagrangian.isRow(i);
        }
        shots.forEach(shot -> Arrays.fill(proximal, shot.firstCostate(), shot.massCostate() + 1, false));
    }

    /** Takes from the payoff a proximal term that ties the states and times to a point. A stiffness of zero removes it. */
    void setProximalTerm(double[] point, double weight) {
        anchor = point.clone();
        stiffness = shared(weight);
    }

    /** Every node pulls, so a long trajectory shares the proximal term among them. */
    private double shared(double weight) {
        return weight * Math.min(1, 30.0 / Math.max(1, shots.size()));
    }

    @Override
    public int size() {
        return held.length;
    }

    /**
     * The program's guess, with the bounds that are within a scaled distance made active. The multipliers and mass costates, in which
     * the equations are linear, are fitted to the rest by least squares.
     */
    public double[] start(double touching) {
        Arrays.fill(held, Double.NaN);
        double[] x = lagrangian.scaled(lagrangian.program().start());
        for (Program.Range range : lagrangian.program().ranges()) {
            hold(range, x, touching);
        }
        boolean[] fitted = new boolean[size()];
        for (int i = 0; i < size(); i++) {
            fitted[i] = lagrangian.isRow(i);
        }
        shots.forEach(shot -> fitted[shot.massCostate()] = true);
        SparseMatrix jacobian = new SparseMatrix(size());
        double[] residuals = new double[size()];
        Entries kept = (row, column, value) -> jacobian.add(row, column, fitted[column] ? value : 0);
        if (!assemble(x, residuals, kept) || !jacobian.isFinite()) {
            return x;
        }
        LeastSquares fit = new LeastSquares(size());
        fit.factor(jacobian, Math.max(1e-9, 0.02 * touching));
        return Vectors.sum(x, 1, fit.step(residuals));
    }

    /**
     * A root with its multipliers and costates as small as the equations leave them free to be. They are not unique where
     * a row repeats others, as the plane of a transfer does after whole or half revolutions.
     */
    double[] leastMultipliers(double[] x) {
        SparseMatrix jacobian = new SparseMatrix(size());
        if (!jacobian(x, (row, column, value) -> jacobian.add(row, column, proximal[column] ? 0 : value))
                || !jacobian.isFinite()) {
            return x;
        }
        double[] duals = new double[size()];
        Arrays.setAll(duals, i -> proximal[i] ? 0 : x[i]);
        double[] image = new double[size()];
        jacobian.forEach((row, column, value) -> image[row] += value * duals[column]);
        LeastSquares linear = new LeastSquares(size());
        linear.factor(jacobian, SINGULAR);
        return Vectors.sum(x, -1, Vectors.sum(duals, 1, linear.step(image)));
    }

    /** The same for a guess that is already a root, whose active bounds are met exactly. */
    public double[] startAtRoot() {
        return start(10 * SLACK);
    }

    private boolean hold(Program.Range range, double[] x, double within) {
        int slot = range.slot();
        double min = range.bounds().min() / lagrangian.unit(slot);
        double max = range.bounds().max() / lagrangian.unit(slot);
        if (x[slot] < min + within || x[slot] > max - within) {
            held[slot] = x[slot] - min < max - x[slot] ? min : max;
        }
        return !Double.isNaN(held[slot]);
    }

    Lagrangian lagrangian() {
        return lagrangian;
    }

    List<Shot> shots() {
        return shots;
    }

    /** Whether a variable rests on a bound. */
    public boolean isHeld(int slot) {
        return !Double.isNaN(held[slot]);
    }

    /** A vector with only the states and times that rest on no bound. */
    double[] freePart(double[] vector) {
        double[] part = new double[size()];
        Arrays.setAll(part, i -> proximal[i] && !isHeld(i) ? vector[i] : 0);
        return part;
    }

    double[] activeSet() {
        return held.clone();
    }

    void restore(double[] activeSet) {
        System.arraycopy(activeSet, 0, held, 0, held.length);
    }

    /** At a root, activates the bounds that are passed, or else releases the one that pulls the most. */
    boolean reviseActiveSet(double[] x) {
        evaluate(x, new double[size()]);
        if (holdPassed(x)) {
            return true;
        }
        int release = -1;
        double strongest = SLACK;
        for (Program.Range range : lagrangian.program().ranges()) {
            int slot = range.slot();
            if (isHeld(slot)) {
                boolean atMin = held[slot] == range.bounds().min() / lagrangian.unit(slot);
                double inwards = atMin ? stationarity[slot] : -stationarity[slot];
                if (inwards > strongest) {
                    strongest = inwards;
                    release = slot;
                }
            }
        }
        if (release >= 0) {
            held[release] = Double.NaN;
        }
        return release >= 0;
    }

    /** The values of all slots in SI, with the active bounds met exactly. */
    public double[] values(double[] x) {
        double[] values = lagrangian.physical(x);
        for (Program.Range range : lagrangian.program().ranges()) {
            int slot = range.slot();
            if (!Double.isNaN(held[slot])) {
                boolean atMin = held[slot] == range.bounds().min() / lagrangian.unit(slot);
                values[slot] = atMin ? range.bounds().min() : range.bounds().max();
            }
        }
        return values;
    }

    /** The equation that is furthest from being met, in words. */
    public String worstEquation(double[] x) {
        double[] residuals = new double[size()];
        if (!evaluate(x, residuals)) {
            return "an arc cannot be flown";
        }
        int worst = 0;
        for (int i = 0; i < size(); i++) {
            worst = Math.abs(residuals[i]) > Math.abs(residuals[worst]) ? i : worst;
        }
        int row = worst;
        while (row < size() - 1 && !lagrangian.isRow(row)) {
            row++;
        }
        return (row == worst ? "" : "transversality at ") + lagrangian.program().name(row);
    }

    @Override
    public double[] move(double[] x, double[] step) {
        double[] moved = Vectors.sum(x, 1, step);
        Workers.share(size(), lagrangian.program().charts(), chart -> chart.apply(lagrangian, x, moved));
        return moved;
    }

    @Override
    public boolean evaluate(double[] x, double[] residuals) {
        return assemble(x, residuals, null);
    }

    @Override
    public boolean jacobian(double[] x, Entries entries) {
        checkpoint.run();
        return assemble(x, new double[size()], entries);
    }

    /** The residuals and the Jacobian from one flight. */
    boolean linearise(double[] x, double[] residuals, Entries entries) {
        checkpoint.run();
        return assemble(x, residuals, entries);
    }

    /** Adds to a Jacobian a proximal term that is slack at the Jacobian's own point. */
    void stiffen(Entries jacobian, double weight) {
        for (int i = 0; i < size(); i++) {
            if (proximal[i] && !isHeld(i)) {
                jacobian.add(i, i, -shared(weight));
            }
        }
    }

    /** Activates the bounds that a point has passed, and says whether there were any. */
    boolean holdPassed(double[] x) {
        boolean passed = false;
        for (Program.Range range : lagrangian.program().ranges()) {
            passed |= !isHeld(range.slot()) && hold(range, x, -SLACK);
        }
        return passed;
    }

    private boolean assemble(double[] x, double[] residuals, @Nullable Entries jacobian) {
        return Timers.time(
                jacobian == null ? Timers.Part.FUNCTIONS : Timers.Part.DERIVATIVES, () -> fly(x, residuals, jacobian));
    }

    private boolean fly(double[] x, double[] residuals, @Nullable Entries jacobian) {
        Entries free = (row, column, value) -> {
            if (jacobian != null && Double.isNaN(held[row])) {
                jacobian.add(row, column, value);
            }
        };
        Entries mirrored = (row, column, value) -> {
            free.add(row, column, value);
            if (row != column) {
                free.add(column, row, value);
            }
        };
        if (!lagrangian.evaluate(x, jacobian == null ? 1 : 2, mirrored)) {
            return false;
        }
        System.arraycopy(lagrangian.gradient(), 0, stationarity, 0, size());
        double[] values = lagrangian.physical(x);
        try {
            Workers.share(size(), shots, shot -> shot.fly(values, jacobian != null));
        } catch (PropagationException | CoverageException e) {
            return false;
        }
        shots.forEach(shot -> shot.addTo(lagrangian, values, stationarity, jacobian == null ? null : free));
        for (int i = 0; i < size(); i++) {
            if (proximal[i]) {
                stationarity[i] -= stiffness * (x[i] - anchor[i]);
                free.add(i, i, -stiffness);
            }
            residuals[i] = Double.isNaN(held[i]) ? stationarity[i] : x[i] - held[i];
            if (jacobian != null && !Double.isNaN(held[i])) {
                jacobian.add(i, i, 1);
            }
        }
        return Double.isFinite(Vectors.largest(residuals));
    }
}
