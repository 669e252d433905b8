/** What every service has in common: an identity, and a way to refuse bad input. */
@Export
@Version("1.0.0")
@NullMarked
package org.stickney.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
