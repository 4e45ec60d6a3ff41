/** Factoring, roots and irreducibility over any finite field. */
@NullMarked
package org.polyfield.internal.factor;

import org.jspecify.annotations.NullMarked;
