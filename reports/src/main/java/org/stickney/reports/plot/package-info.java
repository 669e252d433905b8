/** The plots of a solution. */
@NullMarked
package org.stickney.reports.plot;

import org.jspecify.annotations.NullMarked;
