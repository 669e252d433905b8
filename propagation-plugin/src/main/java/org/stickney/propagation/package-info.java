/** Forces, the state, costate and variational equations and their integrator, and two-body motion. */
@NullMarked
package org.stickney.propagation;

import org.jspecify.annotations.NullMarked;
