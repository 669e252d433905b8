/** Tests that run the packaged host as a process. */
@NullMarked
package org.stickney.tests.process;

import org.jspecify.annotations.NullMarked;
