/** The lowest rungs: a global search over conic arcs, and patched conics drawn through its minima. */
@NullMarked
package org.stickney.optimizer.guess;

import org.jspecify.annotations.NullMarked;
