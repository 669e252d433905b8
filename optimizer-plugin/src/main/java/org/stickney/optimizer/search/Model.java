package org.stickney.optimizer.search;

import org.stickney.api.search.Transfers;

/**
 * A leg model, bound to one leg.
 *
 * @param index its place among the leg's models
 */
record Model(int index, String id, Transfers transfers) {
    boolean isOpenEnded() {
        return transfers.isOpenEnded();
    }
}
