/** The places of a mission as smooth constraints: a body, a state or an orbit. */
@NullMarked
package org.stickney.optimizer.conditions;

import org.jspecify.annotations.NullMarked;
