/** Models of a leg, from which an optimizer's global search builds its initial guesses. Units are SI, axes ICRF. */
@Export
@Version("1.0.0")
@NullMarked
package org.stickney.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
