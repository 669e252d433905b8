/** What both models share: a splitting method, passes over a longitude, and the search for the best velocity. */
@NullMarked
package org.stickney.quasisatellite.search;

import org.jspecify.annotations.NullMarked;
