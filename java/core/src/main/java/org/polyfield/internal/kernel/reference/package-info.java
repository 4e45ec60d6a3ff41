/** Scalar kernels in plain Java. */
@NullMarked
package org.polyfield.internal.kernel.reference;

import org.jspecify.annotations.NullMarked;
