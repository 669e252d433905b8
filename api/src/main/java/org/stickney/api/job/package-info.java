/** Solves as jobs of a running host, whose plug-ins may change meanwhile. */
@Export
@Version("1.1.0")
@NullMarked
package org.stickney.api.job;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
