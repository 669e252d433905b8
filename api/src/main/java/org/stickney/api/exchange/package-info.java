/** Trajectories in the formats that other tools read. */
@Export
@Version("1.0.0")
@NullMarked
package org.stickney.api.exchange;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
