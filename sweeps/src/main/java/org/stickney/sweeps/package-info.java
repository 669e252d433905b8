/** Trade studies: the plan of a sweep, its chains of solves, its journal and its results. */
@NullMarked
package org.stickney.sweeps;

import org.jspecify.annotations.NullMarked;
