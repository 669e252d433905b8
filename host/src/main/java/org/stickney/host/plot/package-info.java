/** The plots of a solution. */
@NullMarked
package org.stickney.host.plot;

import org.jspecify.annotations.NullMarked;
