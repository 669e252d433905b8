/** Multiple shooting on the necessary conditions, its continuation, and changes to the sequence of arcs. */
@NullMarked
package org.stickney.optimizer.indirect;

import org.jspecify.annotations.NullMarked;
