/** The global search over the legs of a mission, on conics. It knows no kind of leg. */
@NullMarked
package org.stickney.optimizer.search;

import org.jspecify.annotations.NullMarked;
