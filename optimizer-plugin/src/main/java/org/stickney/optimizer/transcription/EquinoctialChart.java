package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.orekit.orbits.PositionAngleType;
import org.stickney.optimizer.nlp.Chart;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.nlp.Vectors;

/**
 * Steps a node's position and velocity in {@link Equinoctial} elements, and its costates in the elements' own. A
 * Newton step is the same in any coordinates to first order, so this is Newton's method in equinoctial variables.
 * In those a spiral is nearly linear, and a node can move a good part of a turn without leaving its orbit.
 */
final class EquinoctialChart implements Chart {
    private static final int SIZE = 6;

    /** A scaled step below this is as good along the chord. It is also the step of a finite difference. */
    private static final double SMALL = 1e-6;

    private final double mu;
    private final int first;
    private PositionAngleType longitude = PositionAngleType.TRUE;
    private final List<Integer> costates = new ArrayList<>();

    /** For the position at a slot, and the velocity after it. */
    EquinoctialChart(double mu, int first) {
        this.mu = mu;
        this.first = first;
    }

    @Override
    public int first() {
        return first;
    }

    /** A node that keeps its time moves evenly in the mean longitude, and one that keeps its angle in the true one. */
    void use(PositionAngleType type) {
        longitude = type;
    }

    /** Adds six slots that hold a costate at this node. */
    void carry(int firstCostate) {
        costates.add(firstCostate);
    }

    /** Bends a straight step in scaled units, and returns false instead if it leaves the ellipses. */
    @Override
    public boolean apply(Lagrangian lagrangian, double[] from, double[] to) {
        double length = 0;
        for (int i = first; i < first + SIZE; i++) {
            length = Math.max(length, Math.abs(to[i] - from[i]));
        }
        double[] before = read(lagrangian, from, first);
        Vector3D pole = Equinoctial.vector(before, 0).crossProduct(Equinoctial.vector(before, 3));
        if (length < SMALL || !(pole.getNorm() > 0)) {
            return false;
        }
        Equinoctial frame = Equinoctial.about(mu, pole);
        double[] step = Vectors.sum(read(lagrangian, to, first), -1, before);
        double[] near = Vectors.sum(before, SMALL / length, step);
        if (!frame.holds(before) || !frame.holds(near)) {
            return false;
        }
        double[][] gradients = frame.gradients(before, longitude);
        double[] elements = frame.elements(before, longitude);
        Arrays.setAll(elements, i -> elements[i] + Vectors.dot(gradients[i], step));
        if (!Equinoctial.isEllipse(elements[Equinoctial.EX], elements[Equinoctial.EY])) {
            return false;
        }
        double[] after = frame.state(elements, longitude);
        if (!frame.holds(after)) {
            return false;
        }
        write(lagrangian, to, first, after);
        double[][] nearby = frame.gradients(near, longitude);
        double[][] arrived = frame.gradients(after, longitude);
        DecompositionSolver toElements =
                new LUDecomposition(new Array2DRowRealMatrix(gradients, false).transpose(), 0).getSolver();
        for (int slot : costates) {
            double[] old = read(lagrangian, from, slot);
            double[] own = toElements.solve(new ArrayRealVector(old)).toArray();
            // What is left of the step once the turning of the gradients is taken out changes the elements' costates.
            double[] turned = Vectors.sum(Equinoctial.costate(nearby, own), -1, old);
            double[] rest = Vectors.sum(read(lagrangian, to, slot), -length / SMALL, turned);
            write(
                    lagrangian,
                    to,
                    slot,
                    Equinoctial.costate(
                            arrived, toElements.solve(new ArrayRealVector(rest)).toArray()));
        }
        return true;
    }

    private static double[] read(Lagrangian lagrangian, double[] scaled, int slot) {
        double[] values = new double[SIZE];
        Arrays.setAll(values, i -> scaled[slot + i] * lagrangian.unit(slot + i));
        return values;
    }

    private static void write(Lagrangian lagrangian, double[] scaled, int slot, double[] values) {
        for (int i = 0; i < SIZE; i++) {
            scaled[slot + i] = values[i] / lagrangian.unit(slot + i);
        }
    }
}
