/** Greatest common divisors, contents and square-free decomposition in several variables. */
@NullMarked
package org.polyfield.internal.multivariate.gcd;

import org.jspecify.annotations.NullMarked;
