/** The layout of the solution file. */
@NullMarked
package org.stickney.formats.solution;

import org.jspecify.annotations.NullMarked;
