/** Where the bodies are, and their constants. */
@NullMarked
@Export
@Version("1.2.0")
package org.stickney.api.ephemeris;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
