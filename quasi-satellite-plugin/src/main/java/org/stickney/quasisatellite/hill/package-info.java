/** The planar elliptic Hill problem. */
@NullMarked
package org.stickney.quasisatellite.hill;

import org.jspecify.annotations.NullMarked;
