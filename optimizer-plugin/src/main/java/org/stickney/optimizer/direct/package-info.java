/** The optimizer {@code direct}: linear steering, solved by sequential quadratic programming. */
@NullMarked
package org.stickney.optimizer.direct;

import org.jspecify.annotations.NullMarked;
