/** What the host, the reports and the sweeps share. It is no part of the API, and may change with any release. */
@Export
@Version("0.1.0")
@NullMarked
package org.stickney.common;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
