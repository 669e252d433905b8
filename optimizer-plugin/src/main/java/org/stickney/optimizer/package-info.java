/** The optimizer that applies the maximum principle. */
@NullMarked
package org.stickney.optimizer;

import org.jspecify.annotations.NullMarked;
