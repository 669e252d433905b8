/** The optimizer's own models of a leg. They use the same service as an integrator's, and compete on cost. */
@NullMarked
package org.stickney.optimizer.search.legs;

import org.jspecify.annotations.NullMarked;
