/** Results as people read them. */
@Export
@Version("1.0.0")
@NullMarked
package org.stickney.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
