package org.stickney.optimizer.transcription;

import org.stickney.optimizer.ocp.Piece;

/** Reads one piece of the solved trajectory from the values of a program's slots. */
@FunctionalInterface
interface Reader {
    Piece read(double[] values);
}
