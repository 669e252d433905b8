/** Results as text for a terminal. */
@NullMarked
package org.stickney.host.report;

import org.jspecify.annotations.NullMarked;
