package org.stickney.quasisatellite.hill;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.quasisatellite.search.Loops;

/** An orbit of Hill's problem, with quintic Hermite interpolation. */
final class HillPath extends Loops {
    private final HillFlow flow;
    private final double[] x;
    private final double[] y;
    private final double[] u;
    private final double[] v;

    /** @param nodes x, y and their rates, each at every step */
    HillPath(HillFlow flow, double[][] nodes) {
        super(nodes[0], nodes[1], flow.perRevolution());
        this.flow = flow;
        x = nodes[0];
        y = nodes[1];
        u = nodes[2];
        v = nodes[3];
    }

    @Override
    public Vector3D at(int node, double fraction) {
        double atX = 0;
        double atY = 0;
        for (int end = 0; end < 2; end++) {
            int i = node + end;
            double s = end == 0 ? fraction : 1 - fraction;
            double h = end == 0 ? flow.step() : -flow.step();
            double cube = (1 - s) * (1 - s) * (1 - s);
            double ofValue = cube * (1 + 3 * s + 6 * s * s);
            double ofRate = cube * s * (1 + 3 * s) * h;
            double ofAcceleration = cube * s * s * h * h / 2;
            double square = x[i] * x[i] + y[i] * y[i];
            double pull = 1 / (square * Math.sqrt(square));
            double rho = flow.rho(i);
            atX += ofValue * x[i] + ofRate * u[i] + ofAcceleration * (2 * v[i] + rho * (3 - pull) * x[i]);
            atY += ofValue * y[i] + ofRate * v[i] + ofAcceleration * (-2 * u[i] - rho * pull * y[i]);
        }
        return new Vector3D(atX, atY, 0);
    }

    /** How far the position is from the first after whole revolutions. */
    double positionChange(int revolutions) {
        int node = revolutions * flow.perRevolution();
        return Math.hypot(x[node] - x[0], y[node] - y[0]);
    }

    double velocityChange(int revolutions) {
        int node = revolutions * flow.perRevolution();
        return Math.hypot(u[node] - u[0], v[node] - v[0]);
    }
}
