package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The resultant over Z by the subresultant sequence (Collins, 1967; Brown and Traub, 1971). Each pseudo-remainder is
 * divided by a factor that it is known to have, which leaves minors of Sylvester's matrix. That takes O(n^2) products
 * of the size of the result and no gcd, so it beats word primes at low degrees, however long the coefficients are.
 */
final class Subresultants {
    private Subresultants() {}

    /** The determinant of Sylvester's matrix, for polynomials that are not zero. */
    static BigInteger resultant(PolyRing<IntegerArray> z, Poly<IntegerArray> first, Poly<IntegerArray> second) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        boolean swapped = first.degree() < second.degree();
        Poly<IntegerArray> a = swapped ? second : first;
        Poly<IntegerArray> b = swapped ? first : second;
        boolean negated = swapped && a.degree() % 2 == 1 && b.degree() % 2 == 1;
        BigInteger lead = BigInteger.ONE;
        BigInteger minor = BigInteger.ONE;
        while (!b.isZero()) {
            int drop = a.degree() - b.degree();
            BigInteger nextMinor = drop == 0
                    ? minor
                    : numbers.divide(numbers.pow(Content.lead(b), drop), numbers.pow(minor, drop - 1));
            if (b.degree() == 0) {
                return negated ? nextMinor.negate() : nextMinor;
            }
            negated ^= a.degree() % 2 == 1 && b.degree() % 2 == 1;
            Poly<IntegerArray> next =
                    Content.divide(z, pseudoRemainder(z, a, b), numbers.multiply(lead, numbers.pow(minor, drop)));
            lead = Content.lead(b);
            minor = nextMinor;
            a = b;
            b = next;
        }
        return BigInteger.ZERO;
    }

    /** The remainder of a times the leading coefficient of b to the length of the quotient. */
    private static Poly<IntegerArray> pseudoRemainder(
            PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        Arithmetic<IntegerArray> arithmetic = z.arithmetic();
        IntegerArray rest = z.mutableCopy(a, a.length());
        for (int top = a.degree(); top >= b.degree(); top--) {
            z.control().check();
            rest.set(top, rest.get(top).negate());
            arithmetic.scale(rest, 0, rest, 0, top, b.data(), b.degree());
            arithmetic.addScaled(rest, top - b.degree(), b.data(), 0, b.degree(), rest, top);
        }
        return z.copyOf(rest, 0, b.degree());
    }
}
