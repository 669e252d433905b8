/** Pages of charts, tables and text, and the service that writes one as a file. Values are in the units shown. */
@Export
@Version("1.0.0")
@NullMarked
package org.stickney.api.page;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
