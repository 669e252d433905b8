/** The search of a conic mission over all its dates. Times are TDB seconds. */
@NullMarked
package org.stickney.optimizer.scan;

import org.jspecify.annotations.NullMarked;
