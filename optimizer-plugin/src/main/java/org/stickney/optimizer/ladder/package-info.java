/** The ladder of ever harder problems, each solved from the one before. */
@NullMarked
package org.stickney.optimizer.ladder;

import org.jspecify.annotations.NullMarked;
