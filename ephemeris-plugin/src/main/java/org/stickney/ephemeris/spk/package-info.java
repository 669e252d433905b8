/** Reads SPICE SPK kernels. */
@NullMarked
package org.stickney.ephemeris.spk;

import org.jspecify.annotations.NullMarked;
