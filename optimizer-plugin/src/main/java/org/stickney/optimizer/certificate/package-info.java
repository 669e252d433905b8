/** Evidence that a solution flies its mission and is an extremal, from dynamics that the solver does not use. */
@NullMarked
package org.stickney.optimizer.certificate;

import org.jspecify.annotations.NullMarked;
