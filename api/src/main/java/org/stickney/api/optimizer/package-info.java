/** From a mission to a certified solution. */
@Export
@Version("1.2.0")
@NullMarked
package org.stickney.api.optimizer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
