/** Resultants and discriminants in one of several variables. */
@NullMarked
package org.polyfield.internal.multivariate.resultant;

import org.jspecify.annotations.NullMarked;
