package org.stickney.optimizer.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * Conics joined by impulses on the way, the last of them a Lambert arc: the velocity formulation of Vasile and De
 * Pascale, with any number of deep-space manoeuvres.
 *
 * <p>The variables are the C3, the flight-path angle and the heading at the departure; then for each impulse the share
 * of the remaining time that passes before it, and for each but the last its three components. With C3 as a variable
 * the period does not change when the others do, which keeps the valleys of a long arc straight.
 *
 * @param steps that of each impulse
 * @param stretch the factor on the variables of time, so that 1 is about a radian of the orbit
 */
record ImpulseChain(LegSpec leg, List<Integer> steps, double stretch) implements Transfer.Family {
    private static final int DEPARTURE = 3;
    private static final int PER_IMPULSE = 4;

    /** The transfer with given conics, which are taken to arrive in a state. */
    static Transfer of(LegSpec leg, Ends ends, List<Transfer.Arc> arcs, PVCoordinates arrival, int revolutions) {
        List<Integer> steps = new ArrayList<>(arcs.size() - 1);
        for (int i = 1; i < arcs.size(); i++) {
            steps.add(arcs.get(i).step());
        }
        ImpulseChain family = new ImpulseChain(leg, steps, 4.0 * (revolutions + 1));
        return new Transfer(
                family, family.variables(ends, arcs), arcs, ends.arrival(), arrival, revolutions, Optional.empty());
    }

    /** The variables of a state that leaves another, whose frame is given. */
    static double[] departure(LegSpec leg, LocalFrame frame, Rv leaving) {
        double[] v = new double[DEPARTURE];
        frame.resolve(leaving.v(), v, 0, leaving.v().getNorm());
        return new double[] {
            leaving.c3(leg.mu()) / Math.pow(speedUnit(leg), 2),
            FastMath.asin(Math.max(-1, Math.min(1, v[0]))),
            FastMath.atan2(v[2], v[1])
        };
    }

    /** The reverse. */
    static Rv departure(LegSpec leg, Rv from, double[] x) {
        double speed = Math.sqrt(
                x[0] * Math.pow(speedUnit(leg), 2) + 2 * leg.mu() / from.r().getNorm());
        double level = speed * FastMath.cos(x[1]);
        return new Rv(
                from.r(),
                LocalFrame.of(from)
                        .vector(speed * FastMath.sin(x[1]), level * FastMath.cos(x[2]), level * FastMath.sin(x[2])));
    }

    private static double speedUnit(LegSpec leg) {
        return Math.sqrt(2 * leg.mu() / (leg.from().size() + leg.to().size()));
    }

    private double[] variables(Ends ends, List<Transfer.Arc> arcs) {
        double[] x = Arrays.copyOf(
                departure(
                        leg,
                        LocalFrame.of(Rv.of(ends.from())),
                        Rv.of(arcs.get(0).state())),
                PER_IMPULSE * steps.size());
        for (int i = 0; i < steps.size(); i++) {
            Transfer.Arc arc = arcs.get(i + 1);
            double before = arcs.get(i).start();
            int at = DEPARTURE + PER_IMPULSE * i;
            x[at] = stretch * FastMath.asin(Math.sqrt((arc.start() - before) / (ends.arrival() - before)));
            if (i < steps.size() - 1) {
                LocalFrame.of(new Rv(
                                arc.state().getPosition(),
                                arc.state().getVelocity().subtract(arc.deltaV())))
                        .resolve(arc.deltaV(), x, at + 1, speedUnit(leg));
            }
        }
        return x;
    }

    @Override
    public Transfer fly(Ends ends, double[] x) {
        TwoBody field = TwoBody.of(leg);
        Rv state = departure(leg, Rv.of(ends.from()), x);
        List<Transfer.Arc> arcs = new ArrayList<>(steps.size() + 1);
        arcs.add(Transfer.Arc.first(ends, state.v()));
        double time = ends.departure();
        double turns = 0;
        for (int i = 0; ; i++) {
            int at = DEPARTURE + PER_IMPULSE * i;
            double root = FastMath.sin(x[at] / stretch);
            double coast = root * root * (ends.arrival() - time);
            turns += coast / field.period(state);
            state = field.coast(state, coast);
            time += coast;
            if (i == steps.size() - 1) {
                LambertArc last = close(field, state, ends.to().getPosition(), ends.arrival() - time);
                Rv after = new Rv(state.r(), last.departureVelocity());
                arcs.add(new Transfer.Arc(time, after.pv(), after.v().subtract(state.v()), steps.get(i)));
                turns += (ends.arrival() - time) / field.period(after);
                PVCoordinates arrival = new PVCoordinates(ends.to().getPosition(), last.arrivalVelocity());
                return new Transfer(this, x, arcs, ends.arrival(), arrival, (int) turns, Optional.empty());
            }
            Vector3D deltaV = LocalFrame.of(state).vector(x, at + 1, speedUnit(leg));
            state = new Rv(state.r(), state.v().add(deltaV));
            arcs.add(new Transfer.Arc(time, state.pv(), deltaV, steps.get(i)));
        }
    }

    /** The Lambert arc to a position that takes the least impulse from a state, among those that turn about as far. */
    static LambertArc close(TwoBody field, Rv state, Vector3D target, double duration) {
        Vector3D normal = state.momentum();
        int revolutions = 0;
        if (duration > 0.5 * field.period(state)) {
            double angle = Vectors3.angle(state.r(), target);
            double part = Vectors3.dot(Vectors3.cross(state.r(), target), normal) < 0 ? 2 * Math.PI - angle : angle;
            // The true anomaly is within about 2 e of the mean one at each end, which most often settles the count.
            double turns = duration / field.period(state) - part / (2 * Math.PI);
            if (Math.abs(turns - Math.rint(turns))
                    > 0.5 - 0.75 * state.eccentricity(field.mu()).getNorm()) {
                turns = (field.angleSwept(state, duration) - part) / (2 * Math.PI);
            }
            revolutions = (int) Math.max(0, Math.rint(turns));
        }
        for (int count = revolutions; count >= Math.max(0, revolutions - 1); count--) {
            LambertArc best = null;
            for (LambertArc arc :
                    field.conics().lambert(field.mu(), state.r(), target, duration, normal, count, count)) {
                if (best == null
                        || arc.departureVelocity().distanceSq(state.v())
                                < best.departureVelocity().distanceSq(state.v())) {
                    best = arc;
                }
            }
            if (best != null) {
                return best;
            }
        }
        throw new PropagationException("no Lambert arc closes the transfer");
    }
}
