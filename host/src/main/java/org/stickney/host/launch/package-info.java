/** Starts Apache Felix. This package alone runs outside the framework, and sees neither the API nor Orekit. */
@NullMarked
package org.stickney.host.launch;

import org.jspecify.annotations.NullMarked;
