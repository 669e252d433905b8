/** Missions drawn from seeds, each with a witness: a way to fly it that the optimizer never sees. */
@NullMarked
package org.stickney.benchmarks.families;

import org.jspecify.annotations.NullMarked;
