/** A solution flown again and sampled, for other tools to read. */
@NullMarked
package org.stickney.formats.export;

import org.jspecify.annotations.NullMarked;
