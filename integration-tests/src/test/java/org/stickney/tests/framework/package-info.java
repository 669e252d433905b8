/** Tests that run as a bundle inside Felix. */
@NullMarked
package org.stickney.tests.framework;

import org.jspecify.annotations.NullMarked;
