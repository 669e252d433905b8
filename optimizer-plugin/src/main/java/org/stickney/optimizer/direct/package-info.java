/** The optimizer {@code direct}: linear steering, solved as a nonlinear program. */
@NullMarked
package org.stickney.optimizer.direct;

import org.jspecify.annotations.NullMarked;
