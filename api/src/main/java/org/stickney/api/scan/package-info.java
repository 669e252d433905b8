/** Porkchop grids and local minima of conic missions. SI units; times are TDB seconds from J2000. */
@Export
@Version("1.1.0")
@NullMarked
package org.stickney.api.scan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
