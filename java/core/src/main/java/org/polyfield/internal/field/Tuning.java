package org.polyfield.internal.field;

/**
 * Where the shared algorithms change method on one storage. No value changes an answer.
 *
 * @param newton division is classical while the quotient or the divisor is shorter than this
 * @param preparedModulus reduction by a fixed modulus is classical below this degree
 * @param halfGcd the half-gcd recursion takes plain Euclidean steps when fewer degrees than this are to be removed
 * @param gcd a gcd takes plain Euclidean steps below this degree
 * @param berlekamp factoring uses Berlekamp's method below this degree
 */
public record Tuning(int newton, int preparedModulus, int halfGcd, int gcd, int berlekamp) {}
