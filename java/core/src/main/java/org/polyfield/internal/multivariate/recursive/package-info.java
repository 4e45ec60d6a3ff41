/** Polynomials in one main variable whose coefficients hold the others: pseudo-division and composition. */
@NullMarked
package org.polyfield.internal.multivariate.recursive;

import org.jspecify.annotations.NullMarked;
