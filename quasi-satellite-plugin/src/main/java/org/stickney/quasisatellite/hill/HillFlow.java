package org.stickney.quasisatellite.hill;

import java.util.Arrays;
import org.stickney.api.quasisatellite.HillPoint;
import org.stickney.quasisatellite.search.Splitting;

/**
 * Integrates x'' = 2 y' + rho (3 x - x / r^3), y'' = -2 x' - rho y / r^3, where rho = 1 / (1 + e cos v) and the true
 * anomaly v is the time. A drift solves the linear equations of e = 0 exactly, and a kick adds the rest. Steps divide
 * the revolution, so all that depends on v is tabulated once.
 */
final class HillFlow {
    private static final int STAGES = Splitting.STAGES;

    private final HillPoint start;
    private final int perRevolution;
    private final double[] rho;
    private final double[] kick = new double[STAGES + 1];
    private final double[] drift = new double[STAGES];
    private final double[] cos = new double[STAGES];
    private final double[] sin = new double[STAGES];

    HillFlow(HillPoint start, int perRevolution) {
        this.start = start;
        this.perRevolution = perRevolution;
        rho = new double[perRevolution * STAGES + 1];
        for (int i = 0; i < rho.length; i++) {
            int node = i / STAGES;
            double anomaly = start.trueAnomaly() + step() * (node + Splitting.time(i % STAGES));
            rho[i] = 1 / (1 + start.eccentricity() * Math.cos(anomaly));
        }
        Arrays.setAll(kick, stage -> step() * Splitting.kick(stage));
        Arrays.setAll(drift, stage -> step() * Splitting.drift(stage));
        Arrays.setAll(cos, stage -> Math.cos(drift[stage]));
        Arrays.setAll(sin, stage -> Math.sin(drift[stage]));
    }

    /** From the start, with the rates of x and y. */
    HillPath fly(double[] velocity, int revolutions) {
        int steps = revolutions * perRevolution;
        double[][] nodes = new double[4][steps + 1];
        nodes[0][0] = start.q1() * Math.cos(start.q2());
        nodes[1][0] = start.q1() * Math.sin(start.q2());
        nodes[2][0] = velocity[0];
        nodes[3][0] = velocity[1];
        for (int node = 0; node < steps; node++) {
            advance(nodes, node);
        }
        return new HillPath(this, nodes);
    }

    int perRevolution() {
        return perRevolution;
    }

    double step() {
        return 2 * Math.PI / perRevolution;
    }

    double rho(int node) {
        return rho[node % perRevolution * STAGES];
    }

    private void advance(double[][] nodes, int node) {
        double x = nodes[0][node];
        double y = nodes[1][node];
        double u = nodes[2][node];
        double v = nodes[3][node];
        int first = node % perRevolution * STAGES;
        for (int stage = 0; ; stage++) {
            double pulse = rho[first + stage];
            double square = x * x + y * y;
            // The root and the quotient do not wait for each other.
            double pull = kick[stage] * pulse / (square * square) * Math.sqrt(square);
            u += 3 * kick[stage] * (pulse - 1) * x - pull * x;
            v -= pull * y;
            if (stage == STAGES) {
                break;
            }
            // An epicycle about a centre at x = 2 (v + 2 x), which slides along y.
            double momentum = v + 2 * x;
            double swing = -3 * x - 2 * v;
            double nextU = u * cos[stage] - swing * sin[stage];
            x = 2 * momentum + swing * cos[stage] + u * sin[stage];
            y += 2 * (nextU - u) - 3 * drift[stage] * momentum;
            u = nextU;
            v = momentum - 2 * x;
        }
        nodes[0][node + 1] = x;
        nodes[1][node + 1] = y;
        nodes[2][node + 1] = u;
        nodes[3][node + 1] = v;
    }
}
