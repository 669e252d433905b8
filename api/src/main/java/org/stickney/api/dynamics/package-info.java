/** Forces, and the flow of state and costate along an arc. */
@Export
@Version("1.2.0")
@NullMarked
package org.stickney.api.dynamics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
