/** Tracks that every provider builds on. */
@NullMarked
package org.stickney.ephemeris.track;

import org.jspecify.annotations.NullMarked;
