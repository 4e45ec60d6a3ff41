/** Deadline, interruption, progress, seed, limits and executor of one call. */
@NullMarked
package org.polyfield.internal.control;

import org.jspecify.annotations.NullMarked;
