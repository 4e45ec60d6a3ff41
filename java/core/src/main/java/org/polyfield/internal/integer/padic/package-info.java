/** Hensel lifting: digit by digit in words, and by doubling for long results. */
@NullMarked
package org.polyfield.internal.integer.padic;

import org.jspecify.annotations.NullMarked;
