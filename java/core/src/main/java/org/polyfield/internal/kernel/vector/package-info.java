/** Kernels on the Vector API. Only this package may name it, and its classes are loaded by name. */
@NullMarked
package org.polyfield.internal.kernel.vector;

import org.jspecify.annotations.NullMarked;
