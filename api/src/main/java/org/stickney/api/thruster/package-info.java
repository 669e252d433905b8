/** Thrust and mass flow from time and place. */
@Export
@Version("1.0.0")
@NullMarked
package org.stickney.api.thruster;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
