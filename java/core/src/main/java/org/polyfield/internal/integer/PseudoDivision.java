package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;

/**
 * Division over Q of polynomials over Z: {@code a = quotient * b + remainder / multiplier}. The classical loop runs
 * on integers. It scales only by what a step lacks of the leading coefficient of b, and only the terms that it is
 * working on.
 *
 * @param multiplier positive, and a divisor of a power of that coefficient
 */
public record PseudoDivision(BigInteger multiplier, Poly<RationalArray> quotient, Poly<IntegerArray> remainder) {
    /** Divides by a polynomial that is not zero. */
    public static PseudoDivision of(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return divide(z, a, b, true);
    }

    /** The same with zero for the quotient, which can be far larger than the rest. */
    static PseudoDivision withoutQuotient(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return divide(z, a, b, false);
    }

    private static PseudoDivision divide(
            PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b, boolean keepsQuotient) {
        int degree = b.degree();
        if (a.degree() < degree) {
            return new PseudoDivision(BigInteger.ONE, new PolyRing<>(RationalArithmetic.PLAIN).zero(), a);
        }
        Arithmetic<IntegerArray> arithmetic = z.arithmetic();
        LongIntegers numbers = IntegerProducts.numbers(z);
        IntegerArray rest = z.mutableCopy(a, a.length());
        int steps = a.length() - degree;
        int kept = keepsQuotient ? steps : 0;
        RationalArray quotient = RationalArithmetic.PLAIN.allocate(kept);
        BigInteger multiplier = BigInteger.ONE;
        for (int i = steps - 1; i >= 0; i--) {
            z.control().check();
            rest.set(i, numbers.multiply(rest.get(i), multiplier));
            Rational digit = Rational.of(rest.get(i + degree), Content.lead(b), numbers);
            rest.set(i + degree, BigInteger.ZERO);
            Growth.requireNumbers(
                    z.control(),
                    keepsQuotient ? steps - i : 1,
                    digit.numerator().bitLength());
            IntegerArray scalars =
                    IntegerArray.of(digit.denominator(), digit.numerator().negate());
            if (!digit.isInteger()) {
                multiplier = numbers.multiply(multiplier, digit.denominator());
                arithmetic.scale(rest, i, rest, i, degree, scalars, 0);
            }
            if (digit.signum() != 0) {
                arithmetic.addScaled(rest, i, b.data(), 0, degree, scalars, 1);
            }
            if (keepsQuotient) {
                quotient.set(i, Rational.of(digit.numerator(), multiplier, Content.lead(b), numbers));
            }
        }
        return new PseudoDivision(multiplier, new Poly<>(quotient, kept), z.copyOf(rest, 0, degree));
    }
}
