package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.Supplier;
import org.stickney.api.dynamics.Flow;
import org.stickney.optimizer.nlp.Vectors;

/** The flight of one segment, state and costate together. It remembers the last, since a solver asks for many twice. */
final class Flight {
    /** The index of the derivative in the duration, after those in z and in the start time. */
    static final int DURATION = Flow.TIME + 1;

    static final int INPUTS = DURATION + 1;

    private final Supplier<Flow> exact;
    private final Supplier<Flow> rough;
    private final double epoch;
    private double time = Double.NaN;
    private double duration;
    private double[] start = new double[0];
    private final double[] end = new double[Flow.SIZE];

    /**
     * Derivatives in z at the start, in the start time and in the duration.
     *
     * @param end those of z at the end
     * @param last those of the Hamiltonian at the end
     * @param gain those of its change from the start to the end
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Slopes(double[][] end, double[] last, double[] gain) {}

    /**
     * Each thread gets its own flows.
     *
     * @param rough for the derivatives, which only steer a solver and so need fewer digits
     * @param epoch the origin of times, in TDB seconds
     */
    Flight(Supplier<Flow> exact, Supplier<Flow> rough, double epoch) {
        this.exact = exact;
        this.rough = rough;
        this.epoch = epoch;
    }

    /** Returns z at the end. */
    double[] fly(double from, double length, double[] z) {
        if (from != time || length != duration || !Arrays.equals(z, start)) {
            time = Double.NaN;
            exact.get().propagate(epoch + from, length, z, end);
            time = from;
            duration = length;
            start = z;
        }
        return end;
    }

    double[] start() {
        return start;
    }

    double[] end() {
        return end;
    }

    /** At the start and at the end of the last flight. */
    double[] hamiltonians() {
        double[] gradient = new double[Flow.SIZE + 1];
        Flow flow = exact.get();
        return new double[] {
            flow.hamiltonian(epoch + time, start, gradient), flow.hamiltonian(epoch + time + duration, end, gradient)
        };
    }

    /** Of the last flight. */
    Slopes linearise() {
        Flow flow = rough.get();
        double[][] slopes = new double[Flow.SIZE][INPUTS];
        flow.propagate(epoch + time, duration, start, new double[Flow.SIZE], slopes);
        double[] first = new double[INPUTS];
        double[] gradient = new double[Flow.SIZE + 1];
        flow.hamiltonian(epoch + time, start, first);
        flow.hamiltonian(epoch + time + duration, end, gradient);
        double[] last = new double[INPUTS];
        for (int i = 0; i < Flow.SIZE; i++) {
            slopes[i][DURATION] = i < Flow.COSTATE ? gradient[Flow.COSTATE + i] : -gradient[i - Flow.COSTATE];
            for (int j = 0; j < DURATION; j++) {
                last[j] += gradient[i] * slopes[i][j];
            }
        }
        last[Flow.TIME] += gradient[Flow.TIME];
        last[DURATION] = gradient[Flow.TIME];
        return new Slopes(slopes, last, Vectors.sum(last, -1, first));
    }
}
