/** The interior-point method and the sparse factorisation of its KKT matrix. Nothing here knows about orbits. */
@NullMarked
package org.stickney.optimizer.nlp;

import org.jspecify.annotations.NullMarked;
