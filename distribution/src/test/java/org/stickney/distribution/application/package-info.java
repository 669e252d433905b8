/** The bundle that the tests install in Equinox and in Karaf. */
@NullMarked
package org.stickney.distribution.application;

import org.jspecify.annotations.NullMarked;
