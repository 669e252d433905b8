/** CCSDS orbit data messages, through Orekit. */
@NullMarked
package org.stickney.formats.ccsds;

import org.jspecify.annotations.NullMarked;
