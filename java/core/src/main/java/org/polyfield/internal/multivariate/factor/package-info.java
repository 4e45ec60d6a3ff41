/** Factoring in any number of variables, by reduction to a plane and lifting back. */
@NullMarked
package org.polyfield.internal.multivariate.factor;

import org.jspecify.annotations.NullMarked;
