/** Constants and orientation of the major bodies. */
@NullMarked
package org.stickney.ephemeris.body;

import org.jspecify.annotations.NullMarked;
