package org.stickney.optimizer.transcription;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Problem;

/**
 * The thrust near one true longitude, on all the revolutions of an averaged cell. Its control is a share of full thrust, so
 * its bounds stay put while a shadow slides over it. As in the direct problem, more than full thrust is charged for.
 */
final class Station {
    private static final int SLOW = Equinoctial.SLOW;

    private final Program program;
    private final String name;
    private final int index;

    /** The time spent there in sunlight. */
    private final Affine lit;

    private Affine throttle = Affine.ZERO;
    private Affine excess = Affine.ZERO;
    private Affine[] cone = new Affine[0];
    private double price;

    /**
     * @param geometry the cell's length, its eccentricity vector, and any outputs of {@link MeanRates#shadow}
     * @param guess of the time spent there in sunlight
     * @param duration of the whole spiral
     */
    Station(Cursor cursor, String name, int index, Affine[] geometry, double guess, double duration) {
        program = cursor.program;
        this.name = name;
        this.index = index;
        double scale = Math.sqrt(duration * program.guess(geometry[0]) / MeanRates.STATIONS);
        lit = program.variable(guess, scale);
        program.add(new Formula(geometry, new int[] {program.row(name + ": sunlight", lit.times(-1), scale)}, in -> {
            DerivativeStructure time = in[0].multiply(MeanRates.dwell(index, in[1], in[2]));
            return Cursor.outputs(in.length > 3 ? time.multiply(MeanRates.light(index, in[3], in[4], in[5])) : time);
        }));
    }

    /** Starts the control at a share of full thrust, in the local frame. A typical station can give the delta-v. */
    void steer(SegmentDeltaV.Maker maker, Mode mode, Vector3D wanted, double deltaV) {
        double margin = maker.margin();
        double weight = Math.min(
                SegmentDeltaV.IMPULSE_WEIGHT, deltaV / maker.objective().deltaV());
        throttle = mode == Mode.THROTTLED
                ? program.control(Math.min(1 - margin, wanted.getNorm() + margin), 1, new Bounds(0, 1), weight)
                : Affine.constant(1);
        double scale = Math.max(1, wanted.getNorm());
        double beyond = Math.max(0, (1 + margin) * wanted.getNorm() - program.guess(throttle)) + 0.1 * margin * scale;
        excess = program.control(beyond, scale, Bounds.atLeast(0), weight);
        cone = program.cone(program.guess(throttle) + beyond, wanted, scale, weight);
        program.row(name + ": thrust", cone[0].minus(excess).minus(throttle), scale);
        price = maker.settings().penalty() * maker.objective().price();
    }

    /** Adds its thrust to the rows of the slow elements, by Gauss's equations, and to that of the mass. */
    void push(double mu, Problem.Performance engine, Affine[] elements, Affine mass, int[] rows, int massRow) {
        program.add(new Formula(
                new Affine[] {lit, mass, throttle, excess},
                new int[] {massRow, Program.PAYOFF},
                in -> Cursor.outputs(
                        in[0].multiply(in[2]).multiply(-engine.massFlow()),
                        in[0].multiply(in[3]).divide(in[1]).multiply(-price * engine.thrust()))));
        Affine[] inputs = Arrays.copyOf(elements, SLOW + 5);
        System.arraycopy(new Affine[] {cone[1], cone[2], cone[3], lit, mass}, 0, inputs, SLOW, 5);
        program.add(new Formula(inputs, rows, in -> {
            DerivativeStructure full = in[SLOW + 3].divide(in[SLOW + 4]).multiply(engine.thrust());
            DerivativeStructure[] impulse = Arrays.copyOf(in, SLOW + 3);
            Arrays.setAll(impulse, i -> i < SLOW ? in[i] : in[i].multiply(full));
            return MeanRates.gauss(mu, index, impulse);
        }));
    }

    double throttle(double[] values) {
        return throttle.at(values);
    }

    /** The time for which thrust beyond the engine's acts, at full thrust. */
    double excess(double[] values) {
        return excess.at(values) * lit.at(values);
    }
}
