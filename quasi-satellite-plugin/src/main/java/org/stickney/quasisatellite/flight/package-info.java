/** Flight among the bodies of an ephemeris. */
@NullMarked
package org.stickney.quasisatellite.flight;

import org.jspecify.annotations.NullMarked;
