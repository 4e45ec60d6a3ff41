/** Division, gcd, modular composition and product trees, each written once for every ring. */
@NullMarked
package org.polyfield.internal.univariate;

import org.jspecify.annotations.NullMarked;
