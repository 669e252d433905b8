/** Engine models: thrust and mass flow, with their derivatives. */
@NullMarked
package org.stickney.thruster;

import org.jspecify.annotations.NullMarked;
