package org.stickney.optimizer.search.legs;

import java.util.ArrayList;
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
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * One conic from end to end, of any number of revolutions that the time allows, on either branch. It has no variables
 * of its own.
 */
public final class LambertModel implements LegModel {
    private static final double[] NONE = {};

    @Override
    public String id() {
        return "lambert";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        return Optional.of(ends -> {
            List<Transfer> transfers = new ArrayList<>();
            for (LambertArc arc : arcs(leg, ends, normal(ends), 0)) {
                transfers.add(new Branch(leg, arc.revolutions(), arc.branch()).transfer(ends, arc));
            }
            return transfers;
        });
    }

    /** The arcs turn the way that both ends do, or else as the first does. */
    private static Vector3D normal(Ends ends) {
        Vector3D first = Rv.of(ends.from()).momentum();
        Vector3D second = Rv.of(ends.to()).momentum();
        return Vectors3.sum(1 / first.getNorm(), first, 0.9 / second.getNorm(), second);
    }

    /** The arcs that leave within a margin of the useful speeds. Those speeds bound the period, and so the revolutions. */
    static List<LambertArc> arcs(LegSpec leg, Ends ends, Vector3D normal, double margin) {
        Rv from = Rv.of(ends.from());
        double reach = ends.speeds().max() + margin;
        double speed = from.v().getNorm();
        int fewest = leg.revolutions().orElse((int) revolutions(leg, from, speed + reach, ends.duration()));
        int most = leg.revolutions().orElse((int) revolutions(leg, from, Math.max(0, speed - reach), ends.duration()));
        List<LambertArc> arcs = new ArrayList<>(leg.conics()
                .lambert(leg.mu(), from.r(), ends.to().getPosition(), ends.duration(), normal, fewest, most));
        arcs.removeIf(arc -> arc.departureVelocity().distance(from.v()) > reach);
        return arcs;
    }

    /** The periods in a time, for an orbit that passes a state's position at a speed. */
    static double revolutions(LegSpec leg, Rv at, double speed, double duration) {
        double bound = Math.max(0, 2 * leg.mu() / at.r().getNorm() - speed * speed);
        return duration * bound * Math.sqrt(bound) / (2 * Math.PI * leg.mu());
    }

    private record Branch(LegSpec leg, int revolutions, LambertArc.Branch branch) implements Transfer.Family {
        @Override
        public Transfer fly(Ends ends, double[] variables) {
            for (LambertArc arc : leg.conics()
                    .lambert(
                            leg.mu(),
                            ends.from().getPosition(),
                            ends.to().getPosition(),
                            ends.duration(),
                            normal(ends),
                            revolutions,
                            revolutions)) {
                if (arc.branch() == branch) {
                    return transfer(ends, arc);
                }
            }
            throw new PropagationException("no Lambert arc makes these revolutions in this time");
        }

        Transfer transfer(Ends ends, LambertArc arc) {
            return Transfer.conic(this, NONE, ends, arc.departureVelocity(), arc.arrivalVelocity(), revolutions);
        }

        @Override
        public int variant() {
            return branch == LambertArc.Branch.LONG_PERIOD ? 1 : 0;
        }
    }
}
