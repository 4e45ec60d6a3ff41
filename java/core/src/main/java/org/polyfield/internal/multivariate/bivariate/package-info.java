/** Dense factoring in two variables: Hensel lifting in y and linear recombination. */
@NullMarked
package org.polyfield.internal.multivariate.bivariate;

import org.jspecify.annotations.NullMarked;
