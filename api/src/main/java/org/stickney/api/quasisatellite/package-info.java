/** Quasi-synchronous orbits: retrograde loops about a small moon, outside its sphere of influence. */
@NullMarked
@Export
@Version("1.0.0")
package org.stickney.api.quasisatellite;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
