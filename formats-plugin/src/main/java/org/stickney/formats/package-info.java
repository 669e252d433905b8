/** The readers and writers of mission and solution files. */
@NullMarked
package org.stickney.formats;

import org.jspecify.annotations.NullMarked;
