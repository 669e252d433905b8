/** What the benchmarks share. {@code benchmarks/run} runs them. */
@NullMarked
package org.stickney.benchmarks;

import org.jspecify.annotations.NullMarked;
