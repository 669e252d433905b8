/** Trade studies: a mission, and the values over which it is solved. */
@Export
@Version("1.1.0")
@NullMarked
package org.stickney.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
