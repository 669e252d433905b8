/** What continuation saves in a sweep. */
@NullMarked
package org.stickney.benchmarks.sweep;

import org.jspecify.annotations.NullMarked;
