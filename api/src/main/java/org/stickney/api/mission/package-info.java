/** A mission as an immutable timeline. All quantities are SI, and all angles are radians. */
@Export
@Version("1.2.0")
@NullMarked
package org.stickney.api.mission;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
