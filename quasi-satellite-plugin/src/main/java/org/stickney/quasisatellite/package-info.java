/** The designer of quasi-synchronous orbits, as a service. */
@NullMarked
package org.stickney.quasisatellite;

import org.jspecify.annotations.NullMarked;
