/** A third party's plug-in that misbehaves on request. */
@NullMarked
package org.stickney.tests.plugin;

import org.jspecify.annotations.NullMarked;
