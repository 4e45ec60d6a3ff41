/**
 * Exact arithmetic and factoring of polynomials over finite fields, Z/n, Z and Q. Start from {@link
 * org.polyfield.FiniteField} or {@link org.polyfield.Ring}.
 *
 * <p>Values are immutable and thread-safe, and know their ring. Results are canonical: they do not depend on the
 * backend, the seed or the number of threads. No argument may be null. Nothing here runs in constant time, so it is not
 * fit for secret data.
 *
 * <p>Rings, elements, polynomials, matrices and the records that hold them are serializable, in a form that later
 * releases will read. It is validated on reading, under the default {@link org.polyfield.Limits}.
 *
 * <p>An operation that can run long has a form that takes {@link org.polyfield.Options}; the form without them uses
 * {@link org.polyfield.Options#defaults()}. Besides the exceptions that each method lists, any computation may throw
 * those that {@code Options} describes.
 */
@NullMarked
package org.polyfield;

import org.jspecify.annotations.NullMarked;
