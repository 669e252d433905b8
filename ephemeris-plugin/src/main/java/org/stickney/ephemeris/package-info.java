/** The built-in ephemeris. */
@NullMarked
package org.stickney.ephemeris;

import org.jspecify.annotations.NullMarked;
