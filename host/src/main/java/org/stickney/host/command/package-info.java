/** The commands. They know nothing of OSGi, and neither start nor end the process. */
@NullMarked
package org.stickney.host.command;

import org.jspecify.annotations.NullMarked;
