package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.optimizer.nlp.Affine;

/**
 * What an engine gives in one direct cell: the mass that it spends, and the size of the delta-v, by the rocket
 * equation. The inputs are the throttle, the cell's length and the mass, then the time and the position if the
 * engine depends on them.
 */
final class SegmentEngine implements UnaryOperator<DerivativeStructure[]> {
    private final Cursor cursor;
    private final Thruster thruster;
    private final double throttle;
    private final @Nullable Track fromSun;
    private final Expansion thrust = new Expansion();
    private final Expansion flow = new Expansion();

    SegmentEngine(Cursor cursor, int step) {
        this.cursor = cursor;
        thruster = cursor.problem.thruster(step).orElseThrow();
        throttle = cursor.problem.activity(step).throttle();
        fromSun = thruster.isConstant() ? null : cursor.problem.bodies().track(cursor.centre, Body.SUN);
        if (fromSun == null) {
            thruster.evaluate(0, new double[3], thrust, flow);
        }
    }

    Affine[] inputs(Affine share, Affine length, Affine time) {
        Affine[] x = cursor.state;
        Affine[] all = {share, length, x[Flow.MASS], x[0], x[1], x[2], time};
        return fromSun == null ? Arrays.copyOf(all, 3) : all;
    }

    /** Minus the mass spent, and minus the delta-v. */
    @Override
    public DerivativeStructure[] apply(DerivativeStructure[] in) {
        DerivativeStructure on = in[0].multiply(in[1]).multiply(throttle);
        DerivativeStructure impulse;
        DerivativeStructure spent;
        if (fromSun == null) {
            impulse = on.multiply(thrust.value());
            spent = on.multiply(flow.value());
        } else {
            DerivativeStructure[] place = cursor.motion(fromSun, in[6]);
            double[] position = new double[3];
            DerivativeStructure[] offsets = new DerivativeStructure[Expansion.VARIABLES];
            for (int i = 0; i < 3; i++) {
                DerivativeStructure coordinate = place[i].add(in[3 + i]);
                position[i] = coordinate.getValue();
                offsets[i] = coordinate.subtract(position[i]);
            }
            offsets[Expansion.TIME] = in[6].subtract(in[6].getValue());
            thruster.evaluate(cursor.epoch + in[6].getValue(), position, thrust, flow);
            impulse = on.multiply(expand(thrust, offsets));
            spent = on.multiply(expand(flow, offsets));
        }
        // ln((1 + e) / (1 - e)) = 2 e (1 + e^2/3 + e^4/5 + ...), which stays regular when no mass flows.
        DerivativeStructure mean = in[2].subtract(spent.multiply(0.5));
        if (!(mean.getValue() > 0)) {
            throw new PropagationException("the mass runs out");
        }
        DerivativeStructure squared = spent.divide(mean).square();
        DerivativeStructure series =
                squared.multiply(1.0 / 80).add(1.0 / 12).multiply(squared).add(1);
        return Cursor.outputs(
                spent.negate(), impulse.divide(mean).multiply(series).negate());
    }

    private static DerivativeStructure expand(Expansion function, DerivativeStructure[] offsets) {
        DerivativeStructure sum = offsets[0].getField().getZero().add(function.value());
        for (int i = 0; i < offsets.length; i++) {
            DerivativeStructure slope =
                    offsets[i].multiply(function.second(i, i) / 2).add(function.first(i));
            for (int j = 0; j < i; j++) {
                slope = slope.add(offsets[j].multiply(function.second(i, j)));
            }
            sum = sum.add(slope.multiply(offsets[i]));
        }
        return sum;
    }
}
