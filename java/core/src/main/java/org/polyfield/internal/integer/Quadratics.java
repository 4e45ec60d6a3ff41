package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.numbers.Congruences;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.PerfectPowers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Factors a x^2 + b x + c over Z: into the primitive parts of 2 a x + b - r and 2 a x + b + r, if r^2 = b^2 - 4 a c. */
final class Quadratics {
    /** With coefficients up to this length the discriminant fits a word. */
    private static final int WORD_BITS = 30;

    private Quadratics() {}

    /** The one or two irreducible factors, perhaps equal, of a primitive f with a positive leading coefficient. */
    static List<Poly<IntegerArray>> factor(PolyRing<IntegerArray> z, Poly<IntegerArray> f, FactorTrace trace) {
        List<Poly<IntegerArray>> factors = Heights.bits(f) <= WORD_BITS ? inWords(f) : inNumbers(z, f);
        trace.step(
                factors.size() == 1
                        ? "The discriminant is not a square, so this is irreducible"
                        : "The discriminant is a square, and the quadratic formula gives the factors",
                factors);
        return factors;
    }

    private static List<Poly<IntegerArray>> inWords(Poly<IntegerArray> f) {
        long a = f.data().word(2);
        long b = f.data().word(1);
        long discriminant = b * b - 4 * a * f.data().word(0);
        long root = Math.round(Math.sqrt((double) Math.abs(discriminant)));
        return root * root == discriminant ? List.of(linear(b - root, 2 * a), linear(b + root, 2 * a)) : List.of(f);
    }

    /** The primitive part of {@code lead x + constant}, for a positive lead. */
    static Poly<IntegerArray> linear(long constant, long lead) {
        long common = Congruences.gcd(Math.abs(constant), lead);
        return new Poly<>(IntegerArray.ofWords(new long[] {constant / common, lead / common}), 2);
    }

    private static List<Poly<IntegerArray>> inNumbers(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger lead = Content.lead(f).shiftLeft(1);
        BigInteger b = f.data().get(1);
        BigInteger discriminant = numbers.multiply(b, b)
                .subtract(numbers.multiply(lead, f.data().get(0)).shiftLeft(1));
        BigInteger root =
                discriminant.signum() <= 0 ? BigInteger.ZERO : PerfectPowers.exactRoot(discriminant, 2, numbers);
        if (root == null || discriminant.signum() < 0) {
            return List.of(f);
        }
        return List.of(
                Content.primitivePart(z, z.fromCodes(b.subtract(root), lead)),
                Content.primitivePart(z, z.fromCodes(b.add(root), lead)));
    }
}
