/** A mission bound to its providers, and the trajectory that passes from rung to rung. Times are TDB seconds. */
@NullMarked
package org.stickney.optimizer.ocp;

import org.jspecify.annotations.NullMarked;
