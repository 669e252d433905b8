/** Pages as HTML, with plots by Apache ECharts. */
@NullMarked
package org.stickney.formats.page;

import org.jspecify.annotations.NullMarked;
