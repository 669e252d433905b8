package org.stickney.optimizer.certificate;

import java.util.List;

/**
 * The relative error that one arc brings into a continuous flight.
 *
 * @param integration what any flight of the arc has
 * @param defect by how much the solution's own arc misses its end, and the junction before it fails to join
 */
record ArcError(double integration, double defect) {
    /** For what the other terms leave out, such as the interpolation of the thrust's direction. */
    private static final double LEAST = 1e-11;

    /**
     * The error in time allowed to an arc, in units in the last place of its date. Near a planet this term is the
     * largest, and the examples' flights there miss by what a tenth of a unit explains.
     */
    private static final double DATE_ULPS = 10;

    /** In seconds. Dates near J2000 get the rounding of this one, since an ephemeris may count from another epoch. */
    private static final double DECADES = 1e9;

    /** A defect may point in any direction, and {@link ErrorGrowth} follows only one. */
    private static final double DEFECT_MARGIN = 10;

    /** Of the arc with this index in the chain. */
    static ArcError of(Trajectory trajectory, int index) {
        Link.Segment segment = (Link.Segment) trajectory.chain().get(index);
        Scales scales = trajectory.scales();
        Flight flight = trajectory.flight(segment);
        double byThrust =
                flight.deltaV() / segment.duration() / scales.smallest(index).speed();
        double timing =
                DATE_ULPS * Math.ulp(Math.max(DECADES, Math.abs(segment.after().time())));
        State start = segment.start().state();
        State arriving = trajectory.setting().about(start.centre(), arriving(trajectory, index));
        return new ArcError(
                LEAST + flight.steps() * Flight.ACCURACY + (scales.relativeRate(index) + byThrust) * timing,
                difference(arriving, start, scales.before(index))
                        + difference(flight.end(), segment.after(), scales.largest(index)));
    }

    /** With no more than {@code most} allowed for the defect. */
    double allowed(double most) {
        return integration + Math.min(most, DEFECT_MARGIN * defect);
    }

    /** The end of Orekit's flight of the arc before, or the leg's first state, taken through the events since. */
    private static State arriving(Trajectory trajectory, int index) {
        List<Link> chain = trajectory.chain();
        int from = index - 1;
        while (from > 0 && !(chain.get(from) instanceof Link.Segment || chain.get(from) instanceof Link.Ride)) {
            from--;
        }
        State state = chain.get(from) instanceof Link.Segment before
                ? trajectory.flight(before).end()
                : chain.get(from).after();
        for (Link link : chain.subList(from + 1, index)) {
            if (link instanceof Link.Instant instant) {
                state = Continuity.through(trajectory.setting(), instant, state);
            }
        }
        return state;
    }

    private static double difference(State state, State reference, Scale scale) {
        return Math.max(Deviation.of(state, reference).size(scale), Math.abs(state.mass() / reference.mass() - 1));
    }
}
