package org.stickney.optimizer.search.legs;

import java.util.List;
import java.util.Optional;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TangentialSpiral;
import org.stickney.optimizer.ocp.TwoBody;

/**
 * Low thrust along the velocity until the orbit has the least C3 that an open target allows. No shape between ellipses
 * reaches such a target. It is open-ended, and has no variables of its own.
 */
public final class EscapeModel implements LegModel {
    private static final double[] NONE = {};

    @Override
    public String id() {
        return "escape";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        boolean open = leg.to().kind() == LegSpec.Kind.ORBIT
                && leg.to().c3().min() > -1e-9 * leg.mu() / leg.from().size();
        return leg.manoeuvres().stream()
                .filter(manoeuvre -> open && manoeuvre.lowThrust() && manoeuvre.acceleration() > 0)
                .findFirst()
                .map(engine -> new Bound(leg, engine));
    }

    private record Bound(LegSpec leg, LegSpec.Manoeuvre engine) implements Transfers, Transfer.Family {
        @Override
        public boolean isOpenEnded() {
            return true;
        }

        /** About 16 steps on each revolution, of which there are the gravity over 8 pi times the thrust. */
        @Override
        public double work() {
            double size = leg.from().size();
            return 50 + 2 * leg.mu() / (size * size * engine.acceleration());
        }

        @Override
        public List<Transfer> between(Ends ends) {
            return List.of(fly(ends, NONE));
        }

        @Override
        public Transfer fly(Ends ends, double[] variables) {
            Rv from = Rv.of(ends.from());
            TangentialSpiral spiral = new TangentialSpiral(
                    TwoBody.of(leg),
                    from,
                    ends.departure(),
                    engine.acceleration(),
                    engine.acceleration() / engine.exhaustVelocity(),
                    leg.to().c3().min());
            double end = Math.max(spiral.end(), ends.arrival());
            return new Transfer(
                    this,
                    NONE,
                    List.of(Transfer.Arc.first(ends, from.v())),
                    end,
                    spiral.at(end).pv(),
                    (int) spiral.turns(),
                    Optional.of(new Transfer.Thrust(
                            spiral.deltaV(), time -> spiral.at(time).pv())));
        }
    }
}
