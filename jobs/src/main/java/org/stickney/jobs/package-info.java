/** The job service: chooses providers from the registry, and keeps each solve on those it began with. */
@NullMarked
package org.stickney.jobs;

import org.jspecify.annotations.NullMarked;
