/** Z[x] and Q[x] by modular methods: gcd, resultant, Hensel lifting, lattice reduction and factoring. */
@NullMarked
package org.polyfield.internal.integer;

import org.jspecify.annotations.NullMarked;
