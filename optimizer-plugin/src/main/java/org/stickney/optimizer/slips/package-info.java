/** What can be seen to be wrong with a mission before it is solved. */
@NullMarked
package org.stickney.optimizer.slips;

import org.jspecify.annotations.NullMarked;
