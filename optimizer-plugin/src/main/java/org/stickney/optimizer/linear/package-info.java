/** Sparse linear algebra for matrices whose unknowns are numbered along a trajectory. */
@NullMarked
package org.stickney.optimizer.linear;

import org.jspecify.annotations.NullMarked;
