/** The native kernel for GF(2) and GF(2^k), which {@code auto} finds through {@link java.util.ServiceLoader}. */
@NullMarked
package org.polyfield.clmul;

import org.jspecify.annotations.NullMarked;
