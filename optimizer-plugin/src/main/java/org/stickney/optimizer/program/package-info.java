/** A sparse constrained maximisation, and its Lagrangian. Nothing here knows about missions. */
@NullMarked
package org.stickney.optimizer.program;

import org.jspecify.annotations.NullMarked;
