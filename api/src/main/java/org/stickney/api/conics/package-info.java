/** Two-body motion: Kepler's and Lambert's problems. */
@Export
@Version("1.1.0")
@NullMarked
package org.stickney.api.conics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
