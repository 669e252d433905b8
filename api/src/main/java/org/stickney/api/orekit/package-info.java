/** An application's own Orekit objects in, and Orekit objects out. Nothing here uses a data context. */
@Export
@Version("1.2.0")
@NullMarked
package org.stickney.api.orekit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
