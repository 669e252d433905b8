package org.stickney.api.search;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * One way to fly a leg.
 *
 * @param variables those that give it in its family; the array is never changed
 * @param arcs at least one, in order of time; the first starts at the departure
 * @param end the time of the arrival
 * @param arrival the spacecraft's state then, before any manoeuvre at that end
 * @param revolutions the whole revolutions that it makes
 * @param thrust present if low thrust drives it, in place of the arcs' conics
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Transfer(
        Family family,
        double[] variables,
        List<Arc> arcs,
        double end,
        PVCoordinates arrival,
        int revolutions,
        Optional<Thrust> thrust) {
    /** Transfers that vary smoothly with their ends and with some variables. */
    @FunctionalInterface
    public interface Family {
        /**
         * The variables take any value, and a change of 1 in each should change the transfer by about its own size.
         *
         * @throws org.stickney.api.dynamics.PropagationException if there is no such transfer
         */
        Transfer fly(Ends ends, double[] variables);

        /** Tells apart the ways that the search should all refine, although they have the same ends and counts. */
        default int variant() {
            return 0;
        }
    }

    /**
     * A conic, and the impulse that starts it. That of the first arc is left to the search.
     *
     * @param state after the impulse
     * @param step that of the manoeuvre that makes the impulse, or {@link #DEFECT}
     */
    public record Arc(double start, PVCoordinates state, Vector3D deltaV, int step) {
        /** In place of a step: no manoeuvre can make the impulse, so the search drives it to zero. */
        public static final int DEFECT = -1;

        public static Arc first(Ends ends, Vector3D velocity) {
            return new Arc(
                    ends.departure(), new PVCoordinates(ends.from().getPosition(), velocity), Vector3D.ZERO, DEFECT);
        }
    }

    /**
     * Low thrust all along a transfer.
     *
     * @param deltaV an estimate
     * @param path the state at any time of the transfer
     */
    public record Thrust(double deltaV, DoubleFunction<PVCoordinates> path) {}

    /** One conic between the ends, with its velocities there. */
    public static Transfer conic(
            Family family, double[] variables, Ends ends, Vector3D leaving, Vector3D arriving, int revolutions) {
        return new Transfer(
                family,
                variables,
                List.of(Arc.first(ends, leaving)),
                ends.arrival(),
                new PVCoordinates(ends.to().getPosition(), arriving),
                revolutions,
                Optional.empty());
    }
}
