/** Turns a mission and a trajectory into a program: the same nodes, with direct cells or shooting segments between. */
@NullMarked
package org.stickney.optimizer.transcription;

import org.jspecify.annotations.NullMarked;
