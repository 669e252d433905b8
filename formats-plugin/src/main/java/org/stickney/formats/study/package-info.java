/** The study file. */
@NullMarked
package org.stickney.formats.study;

import org.jspecify.annotations.NullMarked;
