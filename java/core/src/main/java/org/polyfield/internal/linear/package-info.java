/** Matrices over any field, by elimination on the matrix product. */
@NullMarked
package org.polyfield.internal.linear;

import org.jspecify.annotations.NullMarked;
