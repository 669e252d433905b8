/** Runs the chains of a sweep as tasks of Apache Spark. It knows them only as bytes, which a host makes and solves. */
@NullMarked
package org.stickney.cluster;

import org.jspecify.annotations.NullMarked;
