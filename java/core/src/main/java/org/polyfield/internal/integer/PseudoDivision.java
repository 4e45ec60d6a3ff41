package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.polyfield.internal.field.Arithmetic;
import org.polyfield.internal.field.Growth;
import org.polyfield.internal.field.IntegerProducts;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;

/**
 * Division in Z[x] without fractions: {@code multiplier * a = quotient * b + remainder}. The classical loop scales
 * only by what a step lacks of the leading coefficient of b, and only the terms that it is working on.
 *
 * @param multiplier positive, and a divisor of a power of that coefficient
 */
public record PseudoDivision(BigInteger multiplier, Poly<BigInteger[]> quotient, Poly<BigInteger[]> remainder) {
    /** Divides by a polynomial that is not zero. */
    public static PseudoDivision of(PolyRing<BigInteger[]> z, Poly<BigInteger[]> a, Poly<BigInteger[]> b) {
        int degree = b.degree();
        if (a.degree() < degree) {
            return new PseudoDivision(BigInteger.ONE, z.zero(), a);
        }
        Arithmetic<BigInteger[]> arithmetic = z.arithmetic();
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger[] rest = z.mutableCopy(a, a.length());
        BigInteger[] quotient = new BigInteger[a.length() - degree];
        BigInteger[] scales = new BigInteger[quotient.length];
        BigInteger multiplier = BigInteger.ONE;
        for (int i = quotient.length - 1; i >= 0; i--) {
            z.control().check();
            rest[i] = numbers.multiply(rest[i], multiplier);
            Rational digit = Rational.of(rest[i + degree], Content.lead(b), numbers);
            rest[i + degree] = BigInteger.ZERO;
            quotient[i] = digit.numerator();
            scales[i] = digit.denominator();
            Growth.requireNumbers(z.control(), quotient.length - i, quotient[i].bitLength());
            if (!digit.isInteger()) {
                multiplier = numbers.multiply(multiplier, scales[i]);
                arithmetic.scale(rest, i, rest, i, degree, scales, i);
            }
            if (digit.signum() != 0) {
                arithmetic.addScaled(rest, i, b.data(), 0, degree, new BigInteger[] {quotient[i].negate()}, 0);
            }
        }
        BigInteger later = BigInteger.ONE;
        for (int i = 0; i < quotient.length; i++) {
            z.control().check();
            quotient[i] = numbers.multiply(quotient[i], later);
            later = numbers.multiply(later, scales[i]);
        }
        return new PseudoDivision(multiplier, arithmetic.wrap(quotient, quotient.length), z.copyOf(rest, 0, degree));
    }
}
