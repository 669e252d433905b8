/** Holds the API to semantic versioning, against {@code baseline.txt}. */
@NullMarked
package org.stickney.api.baseline;

import org.jspecify.annotations.NullMarked;
