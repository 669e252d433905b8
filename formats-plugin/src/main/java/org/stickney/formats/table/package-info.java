/** Engine tables, as spreadsheets and people save them. */
@NullMarked
package org.stickney.formats.table;

import org.jspecify.annotations.NullMarked;
