/** YAML and JSON as one tree whose values know where they were written. */
@NullMarked
package org.stickney.formats.document;

import org.jspecify.annotations.NullMarked;
