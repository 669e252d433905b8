package org.stickney.ephemeris.generator;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Implicit integration by collocation at Chebyshev-Lobatto nodes, solved by Picard iteration. Unlike a Runge-Kutta
 * method it yields the acceleration throughout a step as one polynomial, equal at each joint to that of the next step,
 * which is what the tables are made from.
 */
final class Collocation {

    private static final int MAX_SWEEPS = 30;
    /** On the largest change of a body's acceleration in a sweep, relative to that acceleration. */
    private static final double TOLERANCE = 1e-13;

    private final Dynamics dynamics;
    private final LobattoGrid grid;
    /** The single and double integrals, from -1 to node i, of the cardinal polynomial of node j. */
    private final double[][] once;

    private final double[][] twice;

    Collocation(Dynamics dynamics, LobattoGrid grid) {
        this.dynamics = dynamics;
        this.grid = grid;
        int size = grid.size();
        once = new double[size][size];
        twice = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] single = ChebyshevSeries.integral(grid.cardinal(j));
            double[] repeated = ChebyshevSeries.integral(single);
            for (int i = 0; i < size; i++) {
                once[i][j] = ChebyshevSeries.value(single, grid.node(i));
                twice[i][j] = ChebyshevSeries.value(repeated, grid.node(i));
            }
        }
    }

    /** One step of the given length, negative to go back. Returns the states at the nodes, earliest first. */
    List<State> step(State from, double length) {
        double half = length / 2;
        int dimension = from.position().length;
        State[] nodes = new State[grid.size()];
        Dynamics.Field[] fields = new Dynamics.Field[nodes.length];
        nodes[0] = from;
        for (int i = 1; i < nodes.length; i++) {
            double time = from.time() + half * (1 + grid.node(i));
            double[] guess = from.acceleration().clone();
            nodes[i] = new State(time, new double[dimension], new double[dimension], guess);
            fields[i] = dynamics.at(time);
        }
        double[] previous = new double[dimension];
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            boolean settled = true;
            for (int i = 1; i < nodes.length; i++) {
                State node = nodes[i];
                integrateTo(i, nodes, half);
                System.arraycopy(node.acceleration(), 0, previous, 0, dimension);
                fields[i].accelerate(node.position(), node.velocity(), node.acceleration());
                settled = settled && agree(previous, node.acceleration());
            }
            if (settled) {
                integrateTo(nodes.length - 1, nodes, half);
                List<State> states = Arrays.asList(nodes);
                if (length < 0) {
                    Collections.reverse(states);
                }
                return states;
            }
        }
        throw new IllegalStateException("the step from " + from.time() + " s does not converge");
    }

    private void integrateTo(int i, State[] nodes, double half) {
        double[] position = nodes[i].position();
        double[] velocity = nodes[i].velocity();
        Arrays.fill(position, 0);
        Arrays.fill(velocity, 0);
        for (int j = 0; j < nodes.length; j++) {
            double[] acceleration = nodes[j].acceleration();
            double toVelocity = half * once[i][j];
            double toPosition = half * half * twice[i][j];
            for (int c = 0; c < position.length; c++) {
                velocity[c] += toVelocity * acceleration[c];
                position[c] += toPosition * acceleration[c];
            }
        }
        State from = nodes[0];
        double elapsed = half * (1 + grid.node(i));
        for (int c = 0; c < position.length; c++) {
            position[c] = from.position()[c] + (position[c] + elapsed * from.velocity()[c]);
            velocity[c] += from.velocity()[c];
        }
    }

    private static boolean agree(double[] before, double[] after) {
        for (int body = 0; body < before.length; body += 3) {
            double change = 0;
            double size = 0;
            for (int c = body; c < body + 3; c++) {
                change += Math.abs(after[c] - before[c]);
                size += Math.abs(after[c]);
            }
            if (!(change <= TOLERANCE * size)) {
                return false;
            }
        }
        return true;
    }
}
