/** Turns a mission and a trajectory into a program: the same nodes, with direct cells or shooting segments between. */
@NullMarked
package org.stickney.optimizer.problem;

import org.jspecify.annotations.NullMarked;
