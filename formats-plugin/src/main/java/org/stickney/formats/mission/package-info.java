/** The vocabulary of the mission file. */
@NullMarked
package org.stickney.formats.mission;

import org.jspecify.annotations.NullMarked;
