/**
 * Trajectories found without the optimizer, to measure it against: closed forms, extremals flown from known costates,
 * and brute-force searches. Units are SI, and times are TDB seconds from J2000.
 */
@NullMarked
package org.stickney.benchmarks.witness;

import org.jspecify.annotations.NullMarked;
