/** Sparse interpolation one variable at a time, and the random search around it, for gcds and factoring alike. */
@NullMarked
package org.polyfield.internal.multivariate.zippel;

import org.jspecify.annotations.NullMarked;
