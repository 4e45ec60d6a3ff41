package org.polyfield.internal.ring;

import org.polyfield.internal.control.Crossover;

/**
 * Where the shared algorithms change method on one storage.
 *
 * @param newton division is classical while the quotient or the divisor is shorter than this
 * @param preparedModulus reduction by a fixed modulus is classical below this degree
 * @param halfGcd the half-gcd recursion takes plain Euclidean steps when fewer degrees than this are to be removed
 * @param gcd a gcd takes plain Euclidean steps below this degree
 */
public record Tuning(Crossover newton, Crossover preparedModulus, Crossover halfGcd, Crossover gcd) {}
