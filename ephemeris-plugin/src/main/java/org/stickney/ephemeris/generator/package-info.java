/** Integrates the solar system into the built-in tables. Run by the build, and left out of the bundle. */
@NullMarked
package org.stickney.ephemeris.generator;

import org.jspecify.annotations.NullMarked;
