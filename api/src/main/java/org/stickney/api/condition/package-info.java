/** Differentiable conditions at a node. Transversality follows from their derivatives. */
@Export
@Version("1.1.0")
@NullMarked
package org.stickney.api.condition;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
