/** The tables and pictures of a scan. */
@NullMarked
package org.stickney.formats.scan;

import org.jspecify.annotations.NullMarked;
