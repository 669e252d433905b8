/** A solved mission, in SI units and ICRF axes. */
@Export
@Version("1.2.0")
@NullMarked
package org.stickney.api.solution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
