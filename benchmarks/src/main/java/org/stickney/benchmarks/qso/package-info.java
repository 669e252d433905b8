/** The designer of quasi-synchronous orbits against the published table. */
@NullMarked
package org.stickney.benchmarks.qso;

import org.jspecify.annotations.NullMarked;
