package org.stickney.tests.plugin;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;

/** The leg model of the plug-in guide. */
public final class RetrogradeModel implements LegModel {
    @Override
    public String id() {
        return "retrograde";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        if (leg.revolutions().orElse(0) > 0) {
            return Optional.empty();
        }
        Transfer.Family family = new Retrograde(leg);
        return Optional.of(ends -> List.of(family.fly(ends, new double[0])));
    }

    /** The Lambert arc of less than a revolution that turns against the motion at the departure. */
    private record Retrograde(LegSpec leg) implements Transfer.Family {
        @Override
        public Transfer fly(Ends ends, double[] variables) {
            Vector3D from = ends.from().getPosition();
            Vector3D to = ends.to().getPosition();
            Vector3D normal = ends.from().getMomentum().negate();
            List<LambertArc> arcs = leg.conics().lambert(leg.mu(), from, to, ends.duration(), normal, 0);
            if (arcs.isEmpty()) {
                throw new PropagationException("no retrograde arc joins the ends");
            }
            LambertArc arc = arcs.get(0);
            return Transfer.conic(this, variables, ends, arc.departureVelocity(), arc.arrivalVelocity(), 0);
        }
    }
}
