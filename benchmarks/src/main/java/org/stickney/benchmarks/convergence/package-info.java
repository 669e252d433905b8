/** How often a cold start is certified, on seeded missions that are feasible by construction. */
@NullMarked
package org.stickney.benchmarks.convergence;

import org.jspecify.annotations.NullMarked;
