/** Matrices over Z and Q, by images modulo primes and by Dixon's lifting. Every answer is proven. */
@NullMarked
package org.polyfield.internal.matrix;

import org.jspecify.annotations.NullMarked;
