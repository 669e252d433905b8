/** Plug-ins that change under running jobs, in a framework that each test starts. */
@NullMarked
package org.stickney.tests.swap;

import org.jspecify.annotations.NullMarked;
