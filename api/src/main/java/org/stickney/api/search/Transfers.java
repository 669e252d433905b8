package org.stickney.api.search;

import java.util.List;

/** A {@link LegModel} bound to one leg. It is called from several threads, and gives equal answers to equal calls. */
public interface Transfers {
    /**
     * The ways between two ends, one in each basin that the model knows of. They may be rough: the search refines the
     * promising ones through their {@link Transfer#family}.
     */
    List<Transfer> between(Ends ends);

    /** Ways that differ in their structure from a good one of any model, as by one impulse more. */
    default List<Transfer> near(Ends ends, Transfer transfer) {
        return List.of();
    }

    /**
     * Whether a transfer ends where and when the model's own variables take it. The search then charges for its miss
     * of the target's conditions.
     */
    default boolean isOpenEnded() {
        return false;
    }

    /** The longest flight worth seeking where the mission sets no limit, if that is over a few revolutions. */
    default double horizon() {
        return 0;
    }

    /** The least step worth taking between sampled flight times, if that is over a small part of a revolution. */
    default double resolution() {
        return 0;
    }

    /** About how many Lambert problems one transfer takes to compute. The search shares out its effort by this. */
    default double work() {
        return 1;
    }
}
