package org.stickney.optimizer.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.search.Ends;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.Rv;

/**
 * One leg as the search has flown and priced it, with all the legs before it.
 *
 * @param point the leg's own coordinates; see {@link Course}
 * @param times of the boundaries chosen so far
 * @param out the excess velocity with which it leaves the body at its start
 * @param in the same at its end, in reversed time
 * @param norms how many norms the cost has taken up to here
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Flight(
        @Nullable Flight previous,
        Course course,
        Model model,
        double[] point,
        double[] times,
        Ends ends,
        Transfer transfer,
        Vector3D out,
        Vector3D in,
        Account account,
        int norms) {
    public Leg leg() {
        return course.leg;
    }

    /** Of all the legs so far; see {@link Account}. */
    public double cost() {
        return account.cost();
    }

    /** The first leg first. */
    public List<Flight> legs() {
        List<Flight> legs = new ArrayList<>();
        for (Flight flight = this; flight != null; flight = flight.previous) {
            legs.add(0, flight);
        }
        return legs;
    }

    /** Whether the transfer's own end is the state at the target, so that no impulse is made there. */
    public boolean endsFreely() {
        return model.isOpenEnded()
                || (leg().to().target().leavesVelocityFree() && !leg().to().nested());
    }

    /** The state after any impulse at the end of the transfer, with a lesser body as a point. */
    public Rv end() {
        return Rv.of(endsFreely() ? transfer.arrival() : ends.to());
    }

    /** The frame that its ends and its transfer are in. */
    public NodalDrift.Frame drift() {
        return course.drift.frame(model, times, ends);
    }

    /** The step that makes any impulse at the flyby where this leg begins. It may be one of the leg before. */
    public OptionalInt junctionStep() {
        return course.tariff.junction;
    }

    /** Whether low thrust drives any leg so far. */
    boolean thrusts() {
        return transfer.thrust().isPresent() || (previous != null && previous.thrusts());
    }
}
