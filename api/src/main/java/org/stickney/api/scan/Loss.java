package org.stickney.api.scan;

import org.stickney.api.InputException;

/** The delta-v that may be given up to widen a launch window: a share of the least, and a fixed amount. */
public record Loss(double share, double deltaV) {
    public Loss {
        if (!(share >= 0 && deltaV >= 0 && share + deltaV > 0 && Double.isFinite(share + deltaV))) {
            throw new InputException("the loss must be greater than zero");
        }
    }

    /** The greatest delta-v inside the window. */
    public double ceiling(double least) {
        return least * (1 + share) + deltaV;
    }
}
