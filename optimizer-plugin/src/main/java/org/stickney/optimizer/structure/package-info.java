/** Finds and changes the sequence of arcs: where the engine is on, where impulses are, and where limits are touched. */
@NullMarked
package org.stickney.optimizer.structure;

import org.jspecify.annotations.NullMarked;
