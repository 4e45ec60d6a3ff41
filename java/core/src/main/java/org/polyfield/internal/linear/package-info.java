/** Matrices and null spaces over any field. */
@NullMarked
package org.polyfield.internal.linear;

import org.jspecify.annotations.NullMarked;
