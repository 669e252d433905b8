/** Root finding for the shooting equations. */
@Export
@Version("1.1.0")
@NullMarked
package org.stickney.api.shooting;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
