/** Commands that a bundle adds to the host's command line and shell. */
@NullMarked
@Export
@Version("1.0.0")
package org.stickney.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
