/** The bridge to FLINT, through JNA's direct mapping. */
@NullMarked
package org.polyfield.flint;

import org.jspecify.annotations.NullMarked;
