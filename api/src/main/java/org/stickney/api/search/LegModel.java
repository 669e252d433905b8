package org.stickney.api.search;

import java.util.Optional;
import org.stickney.api.Provider;

/**
 * One kind of transfer between two targets, in the gravity of one point mass. The search asks every model what ways
 * there are, prices them all in the mission's objective, and starts the exact solver from the best. A model only
 * proposes, so a poor one can waste time but cannot make a result wrong.
 */
public interface LegModel extends Provider {
    /** Empty if this model cannot fly the leg. */
    Optional<Transfers> bind(LegSpec leg);
}
