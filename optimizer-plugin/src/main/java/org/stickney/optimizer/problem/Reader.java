package org.stickney.optimizer.problem;

import org.stickney.optimizer.model.Piece;

/** Reads one piece of the solved trajectory from the values of a program's slots. */
@FunctionalInterface
interface Reader {
    Piece read(double[] values);
}
