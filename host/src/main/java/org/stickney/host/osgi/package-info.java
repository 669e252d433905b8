/** Connects the commands to the service registry. */
@NullMarked
package org.stickney.host.osgi;

import org.jspecify.annotations.NullMarked;
