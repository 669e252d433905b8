/** Results for people: text for a terminal, and the page of a solve. */
@NullMarked
package org.stickney.reports;

import org.jspecify.annotations.NullMarked;
