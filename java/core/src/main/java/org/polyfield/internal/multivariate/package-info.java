/** Polynomials in several variables: packed sparse terms, the dense form in two variables, and their arithmetic. */
@NullMarked
package org.polyfield.internal.multivariate;

import org.jspecify.annotations.NullMarked;
