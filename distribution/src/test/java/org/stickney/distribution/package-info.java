/** Tests of the unpacked archive, in each host that it serves. */
@NullMarked
package org.stickney.distribution;

import org.jspecify.annotations.NullMarked;
