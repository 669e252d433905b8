package org.stickney.optimizer.search.legs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * Whole revolutions back to the point of departure: a resonant return to a body, or a phasing orbit. Lambert's problem
 * is singular there, since only the period is decided. So at a body the excess speed and the crank angle about the
 * body's velocity are sampled, and elsewhere the impulse is tangential. The variables are those of the departure in {@link ImpulseChain}.
 * A short Lambert arc closes the path, with an impulse that is a defect unless a step can make it.
 */
public final class ResonantModel implements LegModel {
    /** How far apart the ends may be, as a share of their distance. It is over half a step of the search's lattice. */
    private static final double APART = 0.14;

    /** The step in the excess speed, as a share of the body's own speed; and the most steps. */
    private static final double SPEED_STEP = 0.02;

    private static final int MOST_SPEEDS = 24;
    private static final int CRANKS = 10;

    /** The angle of the closing Lambert arc, which is well away from its singular ones. */
    private static final double CLOSING = Math.toRadians(120);

    @Override
    public String id() {
        return "resonant";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        int step = leg.manoeuvres().stream()
                .filter(LegSpec.Manoeuvre::midCourse)
                .mapToInt(LegSpec.Manoeuvre::step)
                .findFirst()
                .orElse(Transfer.Arc.DEFECT);
        return Optional.of(ends -> between(leg, ends, step));
    }

    private static List<Transfer> between(LegSpec leg, Ends ends, int step) {
        Rv from = Rv.of(ends.from());
        Rv to = Rv.of(ends.to());
        double distance = from.r().getNorm();
        if (from.r().distance(to.r()) > APART * distance) {
            return List.of();
        }
        LocalFrame first = LocalFrame.of(from);
        LocalFrame last = LocalFrame.of(to);
        double own = from.v().getNorm();
        double reach = Math.min(ends.speeds().max(), own);
        double beyond = Vectors3.dot(to.r().subtract(from.r()), from.v()) / (own * own);
        double whole = ends.duration() - beyond;
        int fewest = leg.revolutions().orElse((int)
                Math.max(1, Math.ceil(LambertModel.revolutions(leg, from, own + reach, whole))));
        int most = leg.revolutions().orElse((int) LambertModel.revolutions(leg, from, own - reach, whole));

        List<Transfer> seeds = new ArrayList<>();
        double[] local = new double[3];
        for (int revolutions = fewest; revolutions <= most && revolutions > 0 && whole > 0; revolutions++) {
            double motion = 2 * Math.PI * revolutions / whole;
            double speed = Math.sqrt(2 * leg.mu() / distance - Math.cbrt(leg.mu() * leg.mu() * motion * motion));
            for (Vector3D velocity : velocities(leg, from, speed, ends.speeds().min(), reach)) {
                // The seed takes the ends as one point, and leaves the defect for the refinement to find.
                first.resolve(velocity, local, 0, 1);
                seeds.add(Transfer.conic(
                        new Return(leg, step, revolutions),
                        ImpulseChain.departure(leg, first, new Rv(from.r(), velocity)),
                        ends,
                        velocity,
                        last.vector(local, 0, 1),
                        revolutions));
            }
        }
        return seeds;
    }

    /** The variables are those of the departure alone. */
    private record Return(LegSpec leg, int step, int revolutions) implements Transfer.Family {
        @Override
        public Transfer fly(Ends ends, double[] x) {
            TwoBody field = TwoBody.of(leg);
            Rv leaving = ImpulseChain.departure(leg, Rv.of(ends.from()), x);
            double offset = revolutions * field.period(leaving) + field.timeToSweep(leaving, -CLOSING);
            if (!(offset > 0 && offset < ends.duration())) {
                throw new PropagationException("the orbit does not return in time");
            }
            Rv before = field.coast(leaving, offset);
            LambertArc last = ImpulseChain.close(field, before, ends.to().getPosition(), ends.duration() - offset);
            Transfer.Arc closing = new Transfer.Arc(
                    ends.departure() + offset,
                    new PVCoordinates(before.r(), last.departureVelocity()),
                    last.departureVelocity().subtract(before.v()),
                    step);
            return new Transfer(
                    this,
                    x,
                    List.of(Transfer.Arc.first(ends, leaving.v()), closing),
                    ends.arrival(),
                    new PVCoordinates(ends.to().getPosition(), last.arrivalVelocity()),
                    revolutions,
                    Optional.empty());
        }
    }

    /** Velocities of one speed, whose difference from a state's is within a range. */
    private static List<Vector3D> velocities(LegSpec leg, Rv from, double speed, double least, double greatest) {
        double own = from.v().getNorm();
        Vector3D along = from.v().scalarMultiply(1 / own);
        if (leg.from().kind() != LegSpec.Kind.BODY) {
            return List.of(along.scalarMultiply(speed));
        }
        Vector3D normal = from.momentum().normalize();
        Vector3D outwards = Vectors3.cross(along, normal);
        // With no excess speed at all the spacecraft would not leave the body.
        double lowest = Math.max(Math.max(least, Math.abs(speed - own)), SPEED_STEP * own);
        int count = (int) Math.min(MOST_SPEEDS, Math.ceil((greatest - lowest) / (SPEED_STEP * own)));
        List<Vector3D> velocities = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double excess = lowest + (i + 0.5) * (greatest - lowest) / count;
            double forwards = (speed * speed + own * own - excess * excess) / (2 * own);
            double sideways = Math.sqrt(Math.max(0, speed * speed - forwards * forwards));
            for (int k = 0; k < CRANKS; k++) {
                double crank = 2 * Math.PI * (k + 0.5 * (i % 2)) / CRANKS;
                velocities.add(Vectors3.sum(
                        forwards,
                        along,
                        sideways,
                        Vectors3.sum(FastMath.cos(crank), outwards, FastMath.sin(crank), normal)));
            }
        }
        return velocities;
    }
}
