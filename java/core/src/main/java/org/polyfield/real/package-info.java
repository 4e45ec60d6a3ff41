/**
 * Real and complex roots of polynomials over Z and Q. Every count, interval, digit and radius is proven: floating point
 * only guides searches. Start from {@link org.polyfield.real.RealRoots} or {@link org.polyfield.real.ComplexRoots}.
 *
 * <p>A method that takes {@link org.polyfield.Options} throws {@link org.polyfield.DeadlineExceededException} when its
 * timeout passes, and {@link java.util.concurrent.CancellationException} when its thread is interrupted.
 */
@NullMarked
package org.polyfield.real;

import org.jspecify.annotations.NullMarked;
