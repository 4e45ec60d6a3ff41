/** Rational functions in lowest terms, and the gcds with cofactors that keep them so. */
@NullMarked
package org.polyfield.internal.multivariate.fraction;

import org.jspecify.annotations.NullMarked;
