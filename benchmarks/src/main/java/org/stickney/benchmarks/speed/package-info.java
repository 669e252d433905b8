/** JMH benchmarks. Each compares two ways to one result, and refuses to be timed unless they agree. */
@NullMarked
package org.stickney.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
