/** Real and complex roots of polynomials over Z: isolation, refinement, Sturm sequences and radicals. */
@NullMarked
package org.polyfield.internal.real;

import org.jspecify.annotations.NullMarked;
