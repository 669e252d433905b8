/** The {@code qso} command. */
@NullMarked
package org.stickney.quasisatellite.command;

import org.jspecify.annotations.NullMarked;
