/** Patched conics: from a candidate of the search to an initial guess for the whole timeline. */
@NullMarked
package org.stickney.optimizer.patching;

import org.jspecify.annotations.NullMarked;
