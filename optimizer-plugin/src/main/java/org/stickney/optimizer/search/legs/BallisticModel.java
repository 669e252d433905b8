package org.stickney.optimizer.search.legs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;

/**
 * One conic from a body, or from a state that no step can change, to conditions about the leg's centre: the orbit after
 * a launch or a last flyby. It is open-ended. The variables are the radial, transverse and normal parts of the excess
 * velocity, in the body's own speed, and the root of the flight time beyond the least, in radians of the body's orbit.
 */
public final class BallisticModel implements LegModel {
    /** The seeds' directions are spread evenly over the sphere, about 20 degrees apart. */
    private static final int DIRECTIONS = 100;

    /** The step in the excess speed, as a share of the body's own speed; and the most steps. */
    private static final double SPEED_STEP = 0.02;

    private static final int MOST_SPEEDS = 12;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    @Override
    public String id() {
        return "ballistic";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        boolean applies = leg.to().kind() == LegSpec.Kind.ORBIT
                && (leg.from().kind() == LegSpec.Kind.BODY || leg.manoeuvres().isEmpty());
        return applies ? Optional.of(new Bound(leg)) : Optional.empty();
    }

    private record Bound(LegSpec leg) implements Transfers, Transfer.Family {
        @Override
        public boolean isOpenEnded() {
            return true;
        }

        @Override
        public List<Transfer> between(Ends ends) {
            double own = ends.from().getVelocity().getNorm();
            boolean free = leg.from().kind() == LegSpec.Kind.BODY;
            double least = Math.max(0, ends.speeds().min()) / own;
            double range = free ? Math.min(1, ends.speeds().max() / own) - least : 0;
            int speeds = (int) Math.max(1, Math.min(MOST_SPEEDS, Math.ceil(range / SPEED_STEP)));
            List<Transfer> seeds = new ArrayList<>();
            for (int k = 0; k < speeds * (free ? DIRECTIONS : 8); k++) {
                double speed = free ? least + range * (k % speeds + 0.5) / speeds : 0;
                double height = 2 * (Math.floorDiv(k, speeds) + 0.5) / DIRECTIONS - 1;
                double level = speed * Math.sqrt(1 - height * height);
                double angle = GOLDEN_ANGLE * Math.floorDiv(k, speeds);
                double longer = leg.to().anyPhase() ? 0 : Math.sqrt((GOLDEN_ANGLE * k) % (2 * Math.PI));
                seeds.add(fly(
                        ends, new double[] {level * Math.cos(angle), level * Math.sin(angle), speed * height, longer}));
            }
            return seeds;
        }

        @Override
        public Transfer fly(Ends ends, double[] x) {
            TwoBody field = TwoBody.of(leg);
            Rv from = Rv.of(ends.from());
            double unit = leg.from().kind() == LegSpec.Kind.BODY ? from.v().getNorm() : 0;
            Rv leaving = new Rv(from.r(), from.v().add(LocalFrame.of(from).vector(x, 0, unit)));
            double duration = ends.duration() + (leg.to().anyPhase() ? 0 : x[3] * x[3] * from.timeScale(leg.mu()));
            return new Transfer(
                    this,
                    x,
                    List.of(Transfer.Arc.first(ends, leaving.v())),
                    ends.departure() + duration,
                    field.coast(leaving, duration).pv(),
                    (int) (duration / field.period(leaving)),
                    Optional.empty());
        }
    }
}
