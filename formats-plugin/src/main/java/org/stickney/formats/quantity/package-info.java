/** Numbers and units as people write them. */
@NullMarked
package org.stickney.formats.quantity;

import org.jspecify.annotations.NullMarked;
