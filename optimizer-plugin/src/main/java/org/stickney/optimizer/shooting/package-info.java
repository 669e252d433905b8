/** The necessary conditions of the maximum principle as a square system, and its solvers. */
@NullMarked
package org.stickney.optimizer.shooting;

import org.jspecify.annotations.NullMarked;
