package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.integer.padic.HenselTree;
import org.polyfield.internal.integer.padic.PadicRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Hensel lifting of a factorization that a caller supplies, with every hypothesis checked. */
public final class PadicLifting {
    private PadicLifting() {}

    /**
     * The monic polynomials, with coefficients from 0 to prime^exponent - 1 and in the order given, that are congruent
     * to constant multiples of {@code factors} and whose product is f / lead(f) modulo prime^exponent.
     *
     * @param factors pairwise coprime and not constant modulo the prime, with the product f up to a constant
     * @throws IllegalArgumentException if a hypothesis fails
     */
    public static List<Poly<IntegerArray>> lift(
            PolyRing<IntegerArray> z,
            Poly<IntegerArray> f,
            List<Poly<IntegerArray>> factors,
            BigInteger prime,
            int exponent) {
        require(exponent >= 1, "the exponent must be at least 1, not " + exponent);
        z.control()
                .require(
                        "the bits of the prime",
                        prime.bitLength(),
                        z.control().bounds().fieldBits());
        require(Primality.isPrime(prime, z.control()), prime + " is not prime");
        require(f.degree() >= 1, "a constant has no factors to lift");
        require(!ExactDivision.divides(z, prime, Content.lead(f)), prime + " divides the leading coefficient");
        Growth.requireNumbers(z.control(), f.length(), (double) prime.bitLength() * exponent);
        PadicRing ring = new PadicRing(z, prime);
        List<Poly<IntegerArray>> monic = new ArrayList<>();
        long degree = 0;
        for (Poly<IntegerArray> factor : factors) {
            Poly<IntegerArray> image = ring.digits(factor, 0, 1);
            require(image.degree() >= 1, "factor " + (monic.size() + 1) + " is constant modulo " + prime);
            monic.add(ring.monic(image, 1));
            degree += image.degree();
        }
        String mismatch = "the factors do not multiply to the polynomial modulo " + prime;
        require(degree == f.degree(), mismatch);
        HenselTree<Poly<IntegerArray>> tree = new HenselTree<>(ring, monic, 1, z.control());
        require(z.equal(tree.product(), ring.monic(f, 1)), mismatch);
        // Even for the exponent 1 a step is taken, since that is what finds a common factor.
        int precision = Math.max(2, exponent);
        try {
            tree.lift(ring.monic(f, precision), precision);
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("the factors are not pairwise coprime modulo " + prime, e);
        }
        return tree.factors().stream()
                .map(factor -> ring.digits(factor, 0, exponent))
                .toList();
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
