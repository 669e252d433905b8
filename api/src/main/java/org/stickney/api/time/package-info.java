/** Dates and time scales that work without an Orekit data folder. */
@NullMarked
@Export
@Version("1.0.0")
package org.stickney.api.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
