/** State vectors and elements as JPL Horizons and the Minor Planet Center print them. */
@NullMarked
package org.stickney.formats.printout;

import org.jspecify.annotations.NullMarked;
