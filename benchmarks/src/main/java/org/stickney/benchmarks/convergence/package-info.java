/** How often a cold start is certified and as good as a witness, and whether relaxing a mission ever makes it worse. */
@NullMarked
package org.stickney.benchmarks.convergence;

import org.jspecify.annotations.NullMarked;
